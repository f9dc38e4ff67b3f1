name: bc
operands:
  - {name: FILE, description: Programs to run before stdin is read, type: file, repeat: true}
recipes:
  - name: Calculate an expression
    also: [do maths in the terminal, command line calculator, divide with decimals, floating point arithmetic,
      evaluate a sum]
    shell: echo {expression} | bc -l
  - name: Convert a number to binary
    also: [decimal to base 2, change the base of a number, show an integer in ones and zeros, decimal to octal]
    shell: echo "obase="{base-number}";" {number} | bc
    ask: {base-number: {default: '2'}}
