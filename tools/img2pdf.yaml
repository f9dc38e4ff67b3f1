name: img2pdf
recipes:
  - name: Make a PDF from images
    also: [jpg to pdf, combine scans into one document, photos as pages of a pdf,
      convert pictures to a pdf without losing quality]
    run: img2pdf -o {output-pdf} {images}
