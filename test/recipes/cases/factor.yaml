Find the prime factors of a number: {given: {number: '12'}, lines: '12: 2 2 3'}
