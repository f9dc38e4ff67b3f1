name: pdftoppm
recipes:
  - name: Convert a PDF's pages to images
    also: [pdf to png, render each page as a picture, rasterise a pdf, turn slides into image files]
    run: pdftoppm -png -r {resolution} {pdf} {prefix}
    ask: {resolution: {default: '150'}, prefix: {default: page}}
  - name: Save one page of a PDF as a JPEG
    also: [pdf to jpg, thumbnail of a pdf's first page, cover image of a document, picture of a single page]
    run: pdftoppm -jpeg -f {page-number} -singlefile {pdf} {prefix}
    ask: {page-number: {default: '1'}, prefix: {default: page}}
