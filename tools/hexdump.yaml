name: hexdump
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Show bytes in hex beside their text
    also: [canonical hex and ASCII dump, examine a binary file, look at raw data with offsets, hexdump with characters]
    run: hexdump -C {file}
