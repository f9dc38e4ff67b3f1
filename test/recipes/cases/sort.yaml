Sort lines alphabetically: {setup: printf 'b\na\n' > notes.txt, lines: a|b}
Sort and remove duplicate lines: {given: {files: numbers.txt}, lines: 10|2|33}
Sort numbers: {given: {files: numbers.txt}, lines: 2|2|10|33}
Find the most frequent lines: {out: ^ *2 pear}
Sort in reverse: {given: {files: a.txt}, lines: c|b|a}
Sort numbers, largest first: {given: {files: numbers.txt}, lines: 33|10|2|2}
Sort by a column: {given: {column-number: '2'}, out: fig 42\napple pie\n$}
Sort a CSV file by a number column: {given: {files: people.csv, column-number: '2'}, out: ann.*bob.*cy}
Sort sizes such as 2K and 1G: {setup: printf '1G\n2K\n' > notes.txt, lines: 2K|1G}
Sort version numbers: {setup: printf '1.10\n1.9\n' > notes.txt, lines: 1.9|1.10}
Sort a file in place: {given: {file: numbers.txt}, check: cat numbers.txt, lines: 10|2|2|33}
Sort, ignoring case: {setup: printf 'B\na\n' > notes.txt, lines: a|B}
Count the distinct lines: {given: {file: numbers.txt}, lines: '3'}
Check whether a file is sorted: {status: 1, out: 'disorder: apple pie'}
Merge two lists without duplicates: {lines: a|b|c|d}
