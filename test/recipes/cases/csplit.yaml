Split a file at each matching line: {given: {pattern: pear}, check: cat xx01, lines: pear|fig 42}
