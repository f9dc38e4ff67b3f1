all: {given: {pdf: in.pdf, output-pdf: new.pdf}, setup: printf 'first\n.bp\nsecond\n' | groff -Tpdf > in.pdf}
Split a PDF into single pages: {check: pdftotext page-2.pdf -, out: ^second}
