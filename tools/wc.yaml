name: wc
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Count the lines in a file
    also: [how many lines does this file have, number of rows in a CSV, line count, how long is this text file]
    run: wc -l {files}
  - name: Count the words in a file
    also: [word count of a document, how many words is my essay, number of words in a text,
      length of an article in words]
    run: wc -w {files}
  - name: Count the characters in a file
    also: [how many letters are in this text, character count, length of a text in characters,
      number of symbols in a file]
    run: wc -m {files}
  - name: Count the bytes in a file
    also: [byte count, length of data in bytes, how many bytes of text, octets in a file]
    run: wc -c {files}
  - name: Measure the longest line
    also: [maximum line length, width of the widest line, how wide is this file, longest row in characters]
    run: wc -L {files}
