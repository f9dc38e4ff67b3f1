name: csplit
operands:
  - {name: FILE, description: What to split; - is stdin, type: file, required: true}
  - name: PATTERN
    description: "Where to cut: a line number, /REGEX/, or {*} to repeat the last"
    literal: true
    repeat: true
    required: true

recipes:
  - name: Split a file at each matching line
    also: [break a file on a delimiter line, one file per section, cut a document at every heading,
      separate a file by a pattern]
    run: csplit -z {file} /{pattern}/ '{*}'
