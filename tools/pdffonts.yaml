name: pdffonts
recipes:
  - name: List the fonts of a PDF
    also: [which typefaces does this pdf use, are the fonts embedded, check a pdf's fonts before printing,
      font names in a document]
    run: pdffonts {pdf}
