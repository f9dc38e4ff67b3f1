name: cat
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Show what is in a file
    also: [print a file to the screen, display the contents of a text file, read a file in the terminal, output a file]
    run: cat {files}
  - name: Join several files into one
    also: [concatenate files, merge text files together, combine split parts back into a file, put files end to end]
    shell: cat {files} > {output-file}
    danger: Overwrites the output file
  - name: Show a file with line numbers
    also: [number every line, print a file with numbered rows, display line numbers beside text,
      view code with numbering]
    run: cat -n {file}
  - name: Show invisible characters
    also: [reveal tabs and line endings, see hidden control characters, does this file have ^M carriage returns,
      display non-printing characters]
    run: cat -A {file}
  - name: Append one file to another
    also: [add a file's contents to the end of another, attach text from one file onto a second,
      extend a file with another, concatenate onto an existing file]
    shell: cat {file} >> {target-file}
  - name: Squeeze runs of blank lines into one
    also: [collapse multiple empty lines, reduce repeated blank lines, at most one gap between paragraphs,
      tidy extra vertical space]
    run: cat -s {file}
