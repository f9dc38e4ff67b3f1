name: pdfinfo
recipes:
  - name: Show a PDF's page count and details
    also: [how many pages does this pdf have, pdf metadata, 'author, title and paper size of a pdf',
      properties of a pdf document]
    run: pdfinfo {pdf}
