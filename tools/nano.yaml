name: nano
options:
  - flags: [+NUM]
    description: Start at this line
    value: {name: LINE, matches: '^\d+(,\d+)?$'}
    repeat: true
    certain: true
operands:
  - {name: FILE, description: What to edit, type: file, repeat: true, output: true, misreads: '^\+'}
recipes:
  - name: Edit a text file
    also: [open a file in a simple editor, change a config file in the terminal, write or modify text,
      easy editor for beginners]
    run: nano {output-file}
