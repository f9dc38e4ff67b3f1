all:
  given: {image: in.png, output-image: new.png, images: [in.png, in.png]}
  setup: convert -size 20x20 xc:red xc:blue +append in.png
Convert an image to another format: {given: {output-image: new.jpg}, check: file new.jpg, out: JPEG}
Resize an image: {given: {size: 10x10}, check: identify new.png, out: 'PNG 10x5 '}
Resize an image by a percentage: {check: identify new.png, out: 'PNG 20x10 '}
Make a photo's file smaller: {given: {output-image: new.jpg}, check: identify -format %Q new.jpg, lines: '75'}
Crop an image: {given: {width: '5', height: '6'}, check: identify new.png, out: 'PNG 5x6 '}
Rotate an image: {check: identify new.png, out: 'PNG 20x40 '}
Make an image black and white: {check: identify new.png, out: Gray}
Make a thumbnail: {check: identify new.png, out: 'PNG 200x100 '}
Put images side by side: {check: identify new.png, out: 'PNG 80x20 '}
Stack images from top to bottom: {check: identify new.png, out: 'PNG 40x40 '}
Make an animated GIF from pictures: {given: {output-image: new.gif}, check: identify new.gif | wc -l, lines: '2'}
Mirror an image: {check: 'convert new.png -depth 8 txt:', out: '\n0,0: [^\n]*#0000FF'}
Make a colour transparent: {given: {colour: red}, check: "identify -format '%[opaque]' new.png", out: '[Ff]alse'}
Give a transparent image a background:
  setup: convert -size 2x2 xc:none in.png
  check: identify -format '%[opaque]' new.png
  out: '[Tt]rue'
Trim the empty border of an image: {setup: mogrify -border 5 in.png, check: identify new.png, out: 'PNG 40x20 '}
Add a border to an image: {check: identify new.png, out: 'PNG 60x40 '}
Blur an image: {check: identify -format %k new.png, out: ^\d\d}
Invert the colours of an image: {check: 'convert new.png -depth 8 txt:', out: '\n0,0: [^\n]*#00FFFF'}
Put a watermark on an image:
  given: {logo-image: logo.png}
  setup: convert -size 2x2 xc:lime logo.png
  check: 'convert new.png -depth 8 txt:'
  out: '\n39,19: [^\n]*#00FF00'
Make a favicon:
  given: {output-image: favicon.ico}
  setup: mogrify -resize '64x64!' in.png
  check: identify favicon.ico | wc -l
  lines: '3'
Create a blank image of one colour: {check: identify new.png, out: 'PNG 800x600 '}
