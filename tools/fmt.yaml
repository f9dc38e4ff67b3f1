name: fmt
options:
  - {flags: [-w, --width, -NUM], value: {name: WIDTH, type: integer}}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Reflow paragraphs to a width
    also: [rewrap prose evenly, fill text to 72 columns, join short lines into paragraphs,
      tidy the line lengths of an email]
    run: fmt -w {width-number} {file}
    ask: {width-number: {default: '72'}}
