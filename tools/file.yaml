name: file
operands:
  - {name: FILE, description: The files to identify, type: path, repeat: true}

recipes:
  - name: Find out what kind of file this is
    also: [identify a file type, what format is this file, file has no extension, is this text or binary,
      is this program 32 or 64 bit]
    run: file {files}
  - name: Show a file's character encoding
    also: [detect the charset of a text file, is this file UTF-8, which encoding does this use, guess the text encoding]
    run: file -i {files}
  - name: Show a file's MIME type
    also: [content type of a file, media type such as image/png, get the mimetype,
      type to send in a Content-Type header]
    run: file -b --mime-type {files}
  - name: Look inside a compressed file's type
    also: [what is inside this gz, identify compressed content, type of the data under the compression,
      is this gzip a tar]
    run: file -z {files}
