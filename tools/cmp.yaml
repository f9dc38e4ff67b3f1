name: cmp
operands:
  - {name: FILE1, description: The first file, type: file, required: true}
  - {name: FILE2, description: The second file; stdin if none, type: file}
  - {name: SKIP1, description: Bytes to skip in the first file}
  - {name: SKIP2, description: Bytes to skip in the second file}
recipes:
  - name: Check whether two files are identical
    also: [compare binary files byte by byte, are these the same file, first byte where files differ,
      verify a copy matches the original]
    run: cmp {first-file} {second-file}
