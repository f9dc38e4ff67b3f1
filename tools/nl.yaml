name: nl
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Number the lines that are not blank
    also: ['add line numbers to text, skipping empty lines', enumerate a list, make a numbered list,
      put a counter before each entry]
    run: nl {file}
