Calculate an expression: {given: {expression: 7/2}, out: ^3.50}
Convert a number to binary: {given: {number: '5'}, lines: '101'}
