name: pdftotext
operands:
  - {name: PDF, description: The PDF to read, type: file, required: true, extensions: [.pdf]}
  - {name: TEXT, description: Where to write; - is stdout, type: file, output: true}
