name: strings
options:
  - {flags: [-n, --bytes, -NUM], value: {name: LENGTH, type: integer}}
operands:
  - {name: FILE, description: What to search; stdin if none, type: file, repeat: true, misreads: "^@"}
recipes:
  - name: Show the readable text in a binary
    also: [extract strings from an executable, printable characters in a data file, find messages inside a program,
      human readable parts of a dump]
    run: strings -n {count} {file}
    ask: {count: {default: '4'}}
