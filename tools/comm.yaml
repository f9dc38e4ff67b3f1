name: comm
operands:
  - {name: FILE1, description: The first sorted file, type: file, required: true}
  - {name: FILE2, description: The second sorted file, type: file, required: true}
