name: head
options:
  - {flags: [-c, --bytes], value: NUM}
  - {flags: [-n, --lines, -NUM], value: NUM}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Show the first lines of a file
    also: [beginning of a file, top ten lines, peek at the start of a big file, preview the first rows of a CSV]
    run: head -n {lines} {file}
    ask: {lines: {default: '10'}}
  - name: Show the first bytes of a file
    also: [leading characters of a file, read only the first kilobyte, take n bytes from the start,
      peek at a file's header bytes]
    run: head -c {count} {file}
    ask: {count: {default: '100'}}
  - name: Show all but the last lines
    also: [drop the final lines of the output, skip the footer, everything except the end of a file, omit trailing rows]
    run: head -n -{lines} {file}
    ask: {lines: {default: '1'}}
