name: convert
aliases: [magick]
# Settings for reading go before the input; an operation acts on the images before it.
syntax: {plusOptions: true, place: {before: OUTPUT}}
options:
  - {flags: [-density], value: DPI, place: first}
  - {flags: [-size], value: GEOMETRY, place: first}
  - {flags: [-authenticate], value: {name: PASSWORD, type: secret}, place: first}
  - {flags: [-endian], value: TYPE}
  - {flags: [+repage], description: Forget the canvas and offset that a crop leaves behind, certain: true}
operands:
  - name: INPUT
    description: The images to read
    type: file
    output: true
    repeat: true
    required: true
    misreads: "^[@+]"
  - name: OUTPUT
    description: The image to write; its ending chooses the format
    type: file
    output: true
    required: true
    misreads: "^[^/]*:|^[@+]"

recipes:
  - name: Convert an image to another format
    also: [png to jpg, change a picture's file type, webp or heic to jpeg, save a photo in a different format]
    run: convert {image} {output-image}
    description: The new file's ending chooses its format
  - name: Resize an image
    also: [scale a photo to a width and height, make a picture smaller, change the dimensions of an image,
      shrink a jpg to 800 pixels]
    run: convert {image} -resize {size} {output-image}
    ask: {size: {default: 800x600}}
    description: It fits inside the size and keeps its proportions
  - name: Resize an image by a percentage
    also: [halve a picture, scale a photo to 50%, double the size of an image, enlarge proportionally]
    run: convert {image} -resize {percent}% {output-image}
    ask: {percent: {default: '50'}}
  - name: Make a photo's file smaller
    also: [compress a jpeg, reduce image quality to save space, optimise a picture for the web,
      photo is too big to upload]
    run: convert {image} -strip -quality {quality} {output-image}
    ask: {quality: {default: '75'}}
  - name: Crop an image
    also: [cut out a rectangle of a picture, keep part of a photo, extract a region by pixels, chop a screenshot]
    run: convert {image} -crop {width}x{height}+{left}+{top} +repage {output-image}
    ask: {left: {default: '0'}, top: {default: '0'}}
  - name: Rotate an image
    also: [turn a picture by 90 degrees, photo is sideways or upside down, spin an image clockwise,
      change a picture's orientation]
    run: convert {image} -rotate {degrees} {output-image}
    ask: {degrees: {default: '90'}}
  - name: Make an image black and white
    also: [convert a photo to grayscale, remove the colour from a picture, greyscale, desaturate an image]
    run: convert {image} -colorspace Gray {output-image}
  - name: Make a thumbnail
    also: [small preview of a picture, miniature version of a photo, generate an avatar sized image,
      tiny copy for a gallery]
    run: convert {image} -thumbnail {size} {output-image}
    ask: {size: {default: 200x200}}
  - name: Put images side by side
    also: [join pictures horizontally, combine two photos into one, stitch screenshots left to right,
      before and after image]
    run: convert {images} +append {output-image}
  - name: Stack images from top to bottom
    also: [join pictures vertically, one photo above another, long image from several screenshots,
      append images in a column]
    run: convert {images} -append {output-image}
  - name: Make an animated GIF from pictures
    also: [combine images into an animation, gif from png frames, looping slideshow image, animate a set of photos]
    run: convert -delay {delay} -loop 0 {images} {output-image}
    ask: {delay: {default: '20'}}
    description: The delay is in hundredths of a second
  - name: Mirror an image
    also: [flip a picture horizontally, swap left and right in a photo, reverse a selfie, reflect an image]
    run: convert {image} -flop {output-image}
  - name: Make a colour transparent
    also: [remove the white background of an image, transparent png from a logo, knock out a backdrop colour,
      erase a solid background]
    run: convert {image} -fuzz {percent}% -transparent {colour} {output-image}
    ask: {percent: {default: '10'}, colour: {default: white}}
  - name: Give a transparent image a background
    also: [replace transparency with white, remove the alpha channel, png turns black as jpg, flatten onto a colour]
    run: convert {image} -background {colour} -flatten {output-image}
    ask: {colour: {default: white}}
  - name: Trim the empty border of an image
    also: [autocrop a picture, remove white margins, cut away blank edges, tighten a scan to its content]
    run: convert {image} -trim +repage {output-image}
  - name: Add a border to an image
    also: [frame a picture, put a margin around a photo, pad an image with a colour, outline a screenshot]
    run: convert {image} -bordercolor {colour} -border {width} {output-image}
    ask: {colour: {default: black}, width: {default: '10'}}
  - name: Blur an image
    also: [soften a photo, make a picture out of focus, gaussian blur, obscure a screenshot]
    run: convert {image} -blur 0x{strength} {output-image}
    ask: {strength: {default: '8'}}
  - name: Invert the colours of an image
    also: [negative of a photo, swap black and white, dark version of a diagram, negate a picture]
    run: convert {image} -negate {output-image}
  - name: Put a watermark on an image
    also: [overlay a logo on a photo, place one picture on top of another, stamp an image in the corner,
      composite two images]
    run: convert {image} {logo-image} -gravity southeast -composite {output-image}
  - name: Make a favicon
    also: [png to ico, website icon in several sizes, create a Windows icon file, browser tab icon from a logo]
    run: convert {image} -define icon:auto-resize=48,32,16 {output-image}
    ask: {output-image: {default: favicon.ico}}
  - name: Create a blank image of one colour
    also: [solid colour picture, empty canvas of a size, placeholder png, plain white background image]
    run: convert -size {size} xc:{colour} {output-image}
    ask: {size: {default: 800x600}, colour: {default: white}}
