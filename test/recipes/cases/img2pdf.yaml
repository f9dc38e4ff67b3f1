Make a PDF from images:
  given: {images: [in.jpg, in.jpg], output-pdf: new.pdf}
  setup: convert -size 40x40 xc:red in.jpg
  check: pdfinfo new.pdf
  out: 'Pages: +2'
