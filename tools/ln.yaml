name: ln
options:
  - {flags: [-t, --target-directory], value: {name: DIR, type: directory}}
operands:
  - {name: TARGET, description: What the link points to, type: path, repeat: true, required: true}
  - {name: LINK, description: The name of the link or the folder to put it in, type: path, output: true, unless: [-t]}
