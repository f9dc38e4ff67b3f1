name: objdump
operands:
  - name: FILE
    description: "Object files, libraries or programs"
    type: file
    repeat: true
    required: true
    misreads: "^@"

recipes:
  - name: Disassemble a program
    also: [view the machine code of a binary, assembly of an executable, reverse engineer a function, read compiled instructions]
    run: objdump -d {file}
  - name: List the sections of a binary
    also: [text and data section sizes, section headers, layout of an object file, elf segments overview]
    run: objdump -h {file}
