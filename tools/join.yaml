name: join
# In the old spelling -j1 FIELD, what looks like an operand is a value.
syntax: {place: first}
operands:
  - {name: FILE1, description: "The first file, sorted by the join field", type: file, required: true}
  - {name: FILE2, description: "The second file, sorted the same way", type: file, required: true}
recipes:
  - name: Join two files on a shared column
    also: [merge two CSV files by a key, SQL style join of text files, match rows by id,
      look up values from another table]
    run: join -t {separator} {first-file} {second-file}
    ask: {separator: {default: ','}}
    description: Both files must be sorted by their first column
