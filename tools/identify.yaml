name: identify
syntax: {place: {before: FILE}}
operands:
  - name: FILE
    description: The images to describe
    type: file
    output: true
    repeat: true
    required: true
    misreads: "^[^/]*:|^[@+]"
