all: {given: {pdf: in.pdf, output-pdf: new.pdf}, setup: printf 'first\n.bp\nsecond\n' | groff -Tpdf > in.pdf}
Make a PDF smaller: {check: pdftotext new.pdf -, out: first.*second}
