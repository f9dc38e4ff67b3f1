name: shuf
options:
  - {flags: [-e, --echo]}
  - {flags: [-i, --input-range], value: LO-HI}
operands:
  - {name: FILE, description: The lines to shuffle; stdin if none, type: file, unless: [-e, -i]}
  - {name: ITEM, description: The items to shuffle, repeat: true, when: [-e]}
recipes:
  - name: Shuffle the lines of a file
    also: [randomise the order of a list, mix up rows, random permutation, scramble lines]
    run: shuf {file}
  - name: Pick random lines from a file
    also: [random sample of rows, choose a winner from a list, select one line at random, draw names]
    run: shuf -n {count} {file}
    ask: {count: {default: '1'}}
  - name: Pick a random number
    also: [random integer in a range, roll a dice, number between 1 and 100, generate a random value]
    run: shuf -i {first-number}-{last-number} -n 1
    ask: {first-number: {default: '1'}, last-number: {default: '100'}}
