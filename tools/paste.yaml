name: paste
operands:
  - {name: FILE, description: The files to put side by side; - is stdin, type: file, repeat: true}
recipes:
  - name: Put two files side by side as columns
    also: [merge files line by line, combine lists into a table, zip lines of two files together,
      add a column from another file]
    run: paste -d {separator} {first-file} {second-file}
    ask: {separator: {default: ','}}
  - name: Join all lines into one, with commas
    also: [turn a column into a comma separated list, replace newlines with a delimiter, lines to a single row,
      flatten a list onto one line]
    run: paste -s -d {separator} {file}
    ask: {separator: {default: ','}}
