name: iconv
operands:
  - {name: FILE, description: What to convert; stdin if none, type: file, repeat: true}
