Shuffle the lines of a file: {given: {file: a.txt}, check: sort, lines: a|b|c}
Pick random lines from a file: {given: {file: a.txt}, out: '^[abc]\n$'}
Pick a random number: {out: '^\d{1,3}\n$'}
