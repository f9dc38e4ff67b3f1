name: pdftotext
operands:
  - {name: PDF, description: The PDF to read, type: file, required: true, extensions: [.pdf]}
  - {name: TEXT, description: Where to write; - is stdout, type: file, output: true}
recipes:
  - name: Extract the text from a PDF
    also: [pdf to txt, convert a pdf to plain text, copy the words out of a pdf, read a pdf in the terminal]
    run: pdftotext {pdf} {output-file}
  - name: Extract a PDF's text with its layout
    also: [keep the columns of a pdf table, pdf to text preserving spacing, get a bank statement as aligned text,
      print a pdf's text as laid out]
    run: pdftotext -layout {pdf} -
  - name: Search for text in a PDF
    also: [grep a pdf, find a word in a pdf document, does this pdf mention something, look for a phrase inside a pdf]
    shell: pdftotext {pdf} - | grep -i -e {pattern}
