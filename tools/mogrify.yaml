name: mogrify
syntax: {plusOptions: true, place: {before: FILE}}
operands:
  - name: FILE
    description: The images to change in place
    type: file
    repeat: true
    required: true
    misreads: "^[@+]"

recipes:
  - name: Resize many images at once
    also: [batch resize photos, shrink all pictures in a folder, bulk scale images in place, make every jpg smaller]
    run: mogrify -resize {size} {images}
    ask: {size: {default: 1600x1600}}
    danger: Overwrites the originals
  - name: Convert many images to another format
    also: [batch convert png to jpg, change the type of all pictures in a folder, bulk image conversion,
      every photo to webp]
    run: mogrify -format {format} {images}
    ask: {format: {default: jpg, choices: [jpg, png, webp], open: true}}
  - name: Turn photos the right way up
    also: [auto-rotate pictures by their EXIF orientation, phone photos appear sideways,
      fix the orientation of many images, straighten camera rotation]
    run: mogrify -auto-orient {images}
    danger: Overwrites the originals
