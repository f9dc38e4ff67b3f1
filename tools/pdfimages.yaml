name: pdfimages
recipes:
  - name: Extract the images from a PDF
    also: [save the pictures embedded in a pdf, get photos out of a document, pull figures from a paper,
      export a pdf's original images]
    run: pdfimages -all {pdf} {prefix}
    ask: {prefix: {default: image}}
