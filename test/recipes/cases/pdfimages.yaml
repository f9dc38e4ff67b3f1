Extract the images from a PDF:
  given: {pdf: in.pdf}
  setup: convert -size 40x40 xc:red in.jpg; img2pdf -o in.pdf in.jpg
  check: cmp image-000.jpg in.jpg
