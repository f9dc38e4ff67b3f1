Print a range of numbers: {given: {last-number: '3'}, lines: 1|2|3}
Print numbers in steps: {given: {last-number: '4'}, lines: 0|2|4}
Print a range with leading zeros: {given: {first-number: '9', last-number: '10'}, lines: 09|10}
