name: base64
aliases: [base32]
operands:
  - {name: FILE, description: What to read; stdin if none, type: file}
