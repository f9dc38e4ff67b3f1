name: convert
aliases: [magick]
# Settings for reading go before the input; an operation acts on the images before it.
syntax: {plusOptions: true, place: {before: OUTPUT}}
options: &settings
  - {flags: [-density], value: DPI, place: first}
  - {flags: [-size], value: GEOMETRY, place: first}
  - {flags: [-authenticate], value: {name: PASSWORD, type: secret}, place: first}
  - {flags: [-gravity], value: TYPE}
  - {flags: [-depth], value: BITS}
  - {flags: [-endian], value: TYPE}
  - {flags: [-layers], value: METHOD}
  - {flags: [-noise], value: RADIUS}
  - {flags: [-antialias]}
  - {flags: [-contrast]}
  - {flags: [-monitor]}
  - {flags: [+repage], description: Forget the canvas and offset that a crop leaves behind, certain: true}
operands:
  - name: INPUT
    description: The images to read
    type: file
    output: true
    repeat: true
    required: true
    misreads: "^[^/]*:|^[@+]"
  - name: OUTPUT
    description: The image to write; its ending chooses the format
    type: file
    output: true
    required: true
    misreads: "^[^/]*:|^[@+]"
