all: {given: {pdf: in.pdf, output-pdf: new.pdf}, setup: printf 'first\n.bp\nsecond\n' | groff -Tpdf > in.pdf}
Merge PDFs into one: {given: {pdfs: [in.pdf, in.pdf]}, check: pdfinfo new.pdf, out: 'Pages: +4'}
