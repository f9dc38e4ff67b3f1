name: xxd
syntax: {optionsFirst: true}
operands:
  - {name: INFILE, description: What to read; stdin if none, type: file}
  - {name: OUTFILE, description: Where to write; stdout if none, type: file, output: true}
