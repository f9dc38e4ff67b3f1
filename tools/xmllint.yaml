name: xmllint
operands:
  - {name: FILE, description: The XML to read; - is stdin, type: file, repeat: true, required: true}
