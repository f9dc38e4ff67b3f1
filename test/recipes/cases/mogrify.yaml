all: {given: {images: in.png}, setup: convert -size 40x20 xc:red -set comment hello in.png}
Resize many images at once: {given: {size: 10x10}, check: identify in.png, out: 'PNG 10x5 '}
Convert many images to another format: {check: file in.jpg, out: JPEG}
Turn photos the right way up:
  given: {images: in.tif}
  setup: convert in.png -orient RightTop in.tif
  check: identify in.tif
  out: 'TIFF 20x40 '
