name: fold
options:
  - {flags: [-w, --width, -NUM], value: {name: WIDTH, type: integer}}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Wrap long lines at a width
    also: [break lines at 80 characters, word wrap a text file, hard wrap without splitting words, limit line width]
    run: fold -s -w {width-number} {file}
    ask: {width-number: {default: '80'}}
