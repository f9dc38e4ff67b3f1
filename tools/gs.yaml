name: gs
recipes:
  - name: Make a PDF smaller
    also: [compress a pdf, reduce the file size of a scanned document, pdf is too big to email, shrink a pdf's images]
    run: gs -q -dBATCH -dNOPAUSE -sDEVICE=pdfwrite -dPDFSETTINGS=/{quality} -sOutputFile={output-pdf} {pdf}
    ask: {quality: {default: ebook, choices: [ebook, screen, printer], open: true}}
