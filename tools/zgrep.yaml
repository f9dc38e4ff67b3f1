name: zgrep
# Its page only says that the options go to grep.
options:
  - {flags: [-i], description: Ignore upper and lower case, certain: true}
  - {flags: [-v], description: Show the lines that do not match, certain: true}
  - {flags: [-c], description: Count the matching lines, certain: true}
  - {flags: [-n], description: Show line numbers, certain: true}
  - {flags: [-l], description: List only the names of the files that match, certain: true}
  - {flags: [-h], description: Leave out the file names, certain: true}
  - {flags: [-o], description: Show only the part that matches, certain: true}
  - {flags: [-w], description: Match whole words only, certain: true}
  - {flags: [-E], description: Read the pattern as an extended regular expression, certain: true}
  - {flags: [-F], description: Read the pattern as plain text, certain: true}
  - {flags: [-A], description: Show this many lines after each match, value: NUM, certain: true}
  - {flags: [-B], description: Show this many lines before each match, value: NUM, certain: true}
  - {flags: [-C], description: Show this many lines around each match, value: NUM, certain: true}
  - {flags: [-m], description: Stop after this many matches, value: NUM, certain: true}
  - {flags: [-e], description: Search for this pattern, value: {name: PATTERN, literal: true}, repeat: true, certain: true}
  - {flags: [-f], description: Read the patterns from this file, value: {name: FILE, type: file}, certain: true}
operands:
  - {name: PATTERN, description: What to search for, literal: true, required: true, unless: [-e, -f]}
  - {name: FILE, description: "Where to search, compressed or not; stdin if none", type: file, repeat: true}

recipes:
  - name: Search inside .gz files
    also: [grep compressed logs, find text in gzipped files without extracting, look through rotated log archives,
      match a pattern in a gz]
    run: zgrep {pattern} {files}
