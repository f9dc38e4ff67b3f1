name: pidof
operands:
  - {name: PROGRAM, description: The programs to look for, list: process-names, repeat: true, required: true}
