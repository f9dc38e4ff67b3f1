name: od
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true, misreads: '^\+'}
recipes:
  - name: Show each byte as a character or escape
    also: [see \n and \r in a file, character dump, which exact bytes end this line, debug odd whitespace byte by byte]
    run: od -c {file}
