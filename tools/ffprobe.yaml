name: ffprobe
options:
  - {flags: [-hide_banner]}
operands:
  - {name: INPUT, description: The file or URL to describe, type: file, output: true, misreads: "^[^/]*:"}
