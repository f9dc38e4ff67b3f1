name: identify
syntax: {place: {before: FILE}}
operands:
  - name: FILE
    description: The images to describe
    type: file
    output: true
    repeat: true
    required: true
    misreads: "^[@+]"

recipes:
  - name: Show an image's width and height
    also: [dimensions of a picture, how many pixels is this photo, resolution of an image, size and format of a png]
    run: identify {images}
  - name: Show everything about an image
    also: ['colour depth, profile and DPI of a picture', detailed image properties, full technical report on a photo,
      colourspace of an image]
    run: identify -verbose {image}
