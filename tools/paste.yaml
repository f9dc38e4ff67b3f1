name: paste
operands:
  - {name: FILE, description: The files to put side by side; - is stdin, type: file, repeat: true}
