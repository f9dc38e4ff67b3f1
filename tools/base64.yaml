name: base64
aliases: [base32]
operands:
  - {name: FILE, description: What to read; stdin if none, type: file}
recipes:
  - name: Decode a base64 string
    also: [turn base64 back into text, read an encoded secret, unbase64 a value, what does this base64 say]
    shell: printf %s {text} | base64 -d
  - name: Encode a string as base64
    also: [text to base64, base64 a value without a newline, encode credentials for basic auth,
      make a base64 value for a secret]
    shell: printf %s {text} | base64 -w 0
  - name: Encode a file as base64
    also: [binary file to base64 text, embed an image as a data string, base64 on one line, make a file safe to paste]
    run: base64 -w 0 {file}
  - name: Decode a base64 file
    also: [restore a binary from base64 text, convert an encoded attachment back, base64 to file, save decoded data]
    shell: base64 -d {file} > {output-file}
