name: csplit
recipes:
  - name: Split a file at each matching line
    also: [break a file on a delimiter line, one file per section, cut a document at every heading,
      separate a file by a pattern]
    run: csplit -z {file} /{pattern}/ '{*}'
