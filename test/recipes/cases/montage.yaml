Make a contact sheet of images:
  given: {images: [in.png, in.png], count: '2', output-image: new.png}
  setup: convert -size 4x4 xc:red in.png
  check: identify new.png
  out: 'PNG 416x208 '
