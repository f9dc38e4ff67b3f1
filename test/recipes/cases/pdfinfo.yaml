all: {given: {pdf: in.pdf, output-pdf: new.pdf}, setup: printf 'first\n.bp\nsecond\n' | groff -Tpdf > in.pdf}
Show a PDF's page count and details: {out: 'Pages: +2'}
