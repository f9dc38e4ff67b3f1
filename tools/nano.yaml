name: nano
options:
  - flags: [+NUM]
    description: Start at this line
    value: {name: LINE, matches: '^\d+(,\d+)?$'}
    repeat: true
    certain: true
operands:
  - {name: FILE, description: What to edit, type: file, repeat: true, output: true, misreads: '^\+'}
