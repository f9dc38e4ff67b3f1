name: mogrify
syntax: {plusOptions: true, place: {before: FILE}}
options:
  - {flags: [-density], value: DPI}
  - {flags: [-gravity], value: TYPE}
  - {flags: [-depth], value: BITS}
operands:
  - name: FILE
    description: The images to change in place
    type: file
    repeat: true
    required: true
    misreads: "^[^/]*:|^[@+]"
