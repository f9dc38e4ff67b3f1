name: cmp
operands:
  - {name: FILE1, description: The first file, type: file, required: true}
  - {name: FILE2, description: The second file; stdin if none, type: file}
  - {name: SKIP1, description: Bytes to skip in the first file}
  - {name: SKIP2, description: Bytes to skip in the second file}
