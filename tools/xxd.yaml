name: xxd
syntax: {optionsFirst: true}
operands:
  - {name: INFILE, description: What to read; stdin if none, type: file}
  - {name: OUTFILE, description: Where to write; stdout if none, type: file, output: true}
recipes:
  - name: Show a file in hexadecimal
    also: [hex dump, view the raw bytes of a binary, inspect a file byte by byte, hex viewer]
    run: xxd {file}
  - name: Show a file's first bytes in hex
    also: [check the magic number, dump only the header of a binary, limit a hex dump's length, file signature bytes]
    run: xxd -l {count} {file}
    ask: {count: {default: '64'}}
  - name: Convert a file to a plain hex string
    also: [encode bytes as hex, continuous hexadecimal without offsets, text to hex, binary to hex digits]
    run: xxd -p {file}
  - name: Convert hex back to bytes
    also: [decode a hex string, reverse a hex dump, hex to binary file, hexadecimal to text]
    run: xxd -r -p {file} {output-file}
  - name: Show a file as bits
    also: [binary digits of each byte, dump in ones and zeros, base 2 view of data, bit pattern of a file]
    run: xxd -b {file}
