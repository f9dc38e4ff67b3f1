name: printf
syntax: {optionsFirst: true}
operands:
  - {name: FORMAT, description: "The text, with %s or %d where the arguments go", literal: true, required: true}
  - {name: ARGUMENT, description: The values to put in, repeat: true}
recipes:
  - name: Convert a number to hexadecimal
    also: [decimal to hex, show a value in base 16, hex of an integer, format a number as hex]
    run: printf '%x\n' {number}
  - name: Convert hexadecimal to a decimal number
    also: [hex to decimal, what is 0xff in base 10, value of a hex number, read a base 16 figure]
    run: printf '%d\n' 0x{digits}
  - name: Pad a number with zeros
    also: [leading zeros, fixed width number, format 7 as 007, zero fill an integer]
    run: printf '%0{digit-count}d\n' {number}
    ask: {digit-count: {default: '3'}}
