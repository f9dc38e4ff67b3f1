name: join
# In the old spelling -j1 FIELD, what looks like an operand is a value.
syntax: {place: first}
operands:
  - {name: FILE1, description: "The first file, sorted by the join field", type: file, required: true}
  - {name: FILE2, description: "The second file, sorted the same way", type: file, required: true}
