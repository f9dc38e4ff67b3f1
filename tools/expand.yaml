name: expand
options:
  - {flags: [-t, --tabs, -NUM], value: {name: LIST, matches: "^[0-9,]+$"}}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Convert tabs to spaces
    also: [replace tab characters with blanks, untabify source code, indent with spaces instead of tabs, detab a file]
    run: expand -t {count} {file}
    ask: {count: {default: '4'}}
