name: tac
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Print a file's lines in reverse order
    also: [last line first, flip a file upside down, read a log backwards, reverse the order of rows]
    run: tac {file}
