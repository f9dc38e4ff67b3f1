name: split
options:
  - {flags: [-l, --lines, -NUM], value: {name: NUMBER, type: integer}}
operands:
  - {name: FILE, description: What to split; stdin if none, type: file}
  - {name: PREFIX, description: What the names of the pieces start with; x if none}

recipes:
  - name: Split a big file into pieces by size
    also: [break a large file into chunks, cut a file into 100 MB parts, file is too large to upload,
      divide an archive into smaller files]
    run: split -b {size} {file} {prefix}
    ask: {size: {default: 100M}, prefix: {default: part-}}
  - name: Split a file every so many lines
    also: [break a long text file into smaller ones, chunks of 1000 lines, divide a huge CSV by rows,
      cut a log into batches]
    run: split -l {lines} -d {file} {prefix}
    ask: {lines: {default: '1000'}, prefix: {default: part-}}
  - name: Split a file into a number of parts
    also: [divide a file into equal pieces, cut a file in half without breaking lines, n chunks of the same size,
      share lines out among several files]
    run: split -n l/{count} {file} {prefix}
    ask: {count: {default: '2'}, prefix: {default: part-}}
