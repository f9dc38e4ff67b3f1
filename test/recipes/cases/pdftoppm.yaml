all: {given: {pdf: in.pdf, output-pdf: new.pdf}, setup: printf 'first\n.bp\nsecond\n' | groff -Tpdf > in.pdf}
Convert a PDF's pages to images: {given: {resolution: '10'}, check: ls page-*, lines: page-1.png|page-2.png}
Save one page of a PDF as a JPEG: {check: file page.jpg, out: JPEG}
