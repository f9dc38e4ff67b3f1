name: seq
syntax: {optionsFirst: true}
operands:
  - {name: FIRST, description: Where to start; 1 if none, type: number}
  - {name: INCREMENT, description: The step; 1 if none, type: number}
  - {name: LAST, description: Where to stop, type: number, required: true}
recipes:
  - name: Print a range of numbers
    also: [count from 1 to 100, generate a sequence, list consecutive integers, numbers for a loop]
    run: seq {first-number} {last-number}
    ask: {first-number: {default: '1'}}
  - name: Print numbers in steps
    also: [count by twos or tens, sequence with an increment, count down, only even numbers]
    run: seq {first-number} {step} {last-number}
    ask: {first-number: {default: '0'}, step: {default: '2'}}
  - name: Print a range with leading zeros
    also: [zero padded sequence, 01 02 03 and so on, equal width numbers, numbered names that sort well]
    run: seq -w {first-number} {last-number}
    ask: {first-number: {default: '1'}}
