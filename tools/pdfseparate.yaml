name: pdfseparate
recipes:
  - name: Split a PDF into single pages
    also: [one file per pdf page, burst a pdf, break a document into separate pages, separate the sheets of a pdf]
    run: pdfseparate {pdf} page-%d.pdf
