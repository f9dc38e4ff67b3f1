name: column
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: View a CSV file as a table
    also: [pretty print comma separated data, readable csv in the terminal, line up delimited fields,
      display a spreadsheet file neatly]
    run: column -t -s {separator} {file}
    ask: {separator: {default: ','}}
  - name: Align text in columns
    also: [format output as a neat table, line up whitespace separated fields, tabulate text, make ragged columns even]
    run: column -t {file}
