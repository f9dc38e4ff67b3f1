name: ar
operands:
  - {name: ARCHIVE, description: The archive, type: file, output: true, required: true, misreads: "^@"}
  - name: MEMBER
    description: "Files to add, or members to pick out"
    type: path
    output: true
    repeat: true
    misreads: "^@"
