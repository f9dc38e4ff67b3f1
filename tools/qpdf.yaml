name: qpdf
# Its man page lists no options.
options:
  - {flags: [--decrypt], certain: true, description: Write the file without its encryption}
  - flags: [--password]
    certain: true
    description: The password that opens the file
    value: {type: secret, attached: true}
  - flags: [--rotate]
    certain: true
    description: Turn the pages, such as +90 for all or +90:1-3 for some
    value: {name: ANGLE, attached: true}
  - flags: [--pages]
    certain: true
    description: Take these pages, given as a file and a range; . is the input file
    value: {name: FILE RANGE, until: [--]}
recipes:
  - name: Extract some pages from a PDF
    also: [save a page range as a new pdf, keep only pages 1 to 5, remove pages from a pdf, pick or reorder pdf pages]
    run: qpdf {pdf} --pages . {range} -- {output-pdf}
    description: A range is written like 1-3,7,9-z, where z is the last page
  - name: Remove the password from a PDF
    also: [decrypt a pdf whose password I know, unlock a protected pdf, save an unencrypted copy of a document,
      stop a pdf asking for its password]
    run: qpdf --decrypt --password={password} {pdf} {output-pdf}
  - name: Rotate the pages of a PDF
    also: [turn a scanned pdf by 90 degrees, pdf is sideways or upside down, fix a document's orientation,
      landscape pages to portrait]
    run: qpdf --rotate=+{degrees} {pdf} {output-pdf}
    ask: {degrees: {default: '90', choices: ['90', '180', '270'], open: true}}
