name: uniq
operands:
  - {name: INPUT, description: Sorted lines; stdin if none, type: file, misreads: '^\+\d'}
  - {name: OUTPUT, description: A file to overwrite with the result; stdout if none, type: file, output: true}
