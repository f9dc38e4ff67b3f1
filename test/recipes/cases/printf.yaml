Convert a number to hexadecimal: {given: {number: '255'}, lines: ff}
Convert hexadecimal to a decimal number: {given: {digits: ff}, lines: '255'}
Pad a number with zeros: {given: {number: '7'}, lines: '007'}
