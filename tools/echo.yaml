name: echo
syntax: {optionsFirst: true, unknownAsOperand: true, doubleDash: false, abbreviations: false}
options:
  - {flags: [-n]}
  - {flags: [-e]}
  - {flags: [-E]}
  - {flags: [--help]}
  - {flags: [--version]}
recipes:
  - name: Add a line to the end of a file
    also: [append text to a file, write one more line without an editor, put a new entry at the bottom of a file,
      add a setting to my bashrc]
    shell: echo {text} >> {output-file}
  - name: Write some text to a new file
    also: [create a file with content, save a string to a file, overwrite a file with one line, put a word in a file]
    shell: echo {text} > {output-file}
    danger: Overwrites the file
  - name: Print a message
    also: [display a line of text, output a string, say hello in the terminal, write words to the screen]
    run: echo {text}
