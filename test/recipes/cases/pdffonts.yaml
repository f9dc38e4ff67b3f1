all: {given: {pdf: in.pdf, output-pdf: new.pdf}, setup: printf 'first\n.bp\nsecond\n' | groff -Tpdf > in.pdf}
List the fonts of a PDF: {out: Times}
