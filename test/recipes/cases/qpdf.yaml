all: {given: {pdf: in.pdf, output-pdf: new.pdf}, setup: printf 'first\n.bp\nsecond\n' | groff -Tpdf > in.pdf}
Extract some pages from a PDF: {given: {range: '2'}, check: pdftotext new.pdf -, out: ^second}
Remove the password from a PDF:
  given: {pdf: locked.pdf, password: pw}
  setup: qpdf --encrypt pw pw 256 -- in.pdf locked.pdf
  check: pdfinfo new.pdf
  out: 'Encrypted: +no'
Rotate the pages of a PDF: {check: pdfinfo new.pdf, out: 'Page rot: +90'}
