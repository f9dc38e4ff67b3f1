name: sqlite3
operands:
  - name: DATABASE
    description: The database; it is made if it is missing
    type: file
    output: true
    misreads: "^(file:|:memory:$)"
  - {name: SQL, description: Statements or dot-commands to run; a prompt opens if none, literal: true, repeat: true}
