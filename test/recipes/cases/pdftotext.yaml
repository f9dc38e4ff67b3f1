all: {given: {pdf: in.pdf, output-pdf: new.pdf}, setup: printf 'first\n.bp\nsecond\n' | groff -Tpdf > in.pdf}
Extract the text from a PDF: {check: cat new.txt, out: first.*second}
Extract a PDF's text with its layout: {out: first.*second}
Search for text in a PDF: {given: {pattern: SECOND}, lines: second}
