all: {given: {file: people.csv, separator: ','}}
Print one column: {given: {file: notes.txt}, lines: pear|apple||Apple|pear|fig}
Print one column, split at a separator: {lines: name|bob|ann|cy}
Add up a column of numbers: {given: {file: numbers.txt}, lines: '47'}
Remove duplicate lines, keeping the order: {given: {file: numbers.txt}, lines: 10|2|33}
Print the last column: {given: {file: notes.txt}, lines: pear|pie||Apple|pear|42}
Average a column of numbers: {given: {file: numbers.txt}, lines: '11.75'}
Add up a column of a CSV file: {given: {column-number: '2'}, lines: '96'}
Show the rows where a column is above a value: {given: {file: numbers.txt, limit: '9'}, lines: 10|33}
Show the rows where a column equals a value: {given: {column-number: '3', value: oslo}, lines: 'ann,25,oslo'}
Print two columns in any order: {given: {file: notes.txt}, out: 42 fig}
Print a column of the lines that match: {given: {file: notes.txt, pattern: fig, column-number: '2'}, lines: '42'}
Count the rows for each value of a column: {given: {column-number: '3'}, out: 2 rome}
Add up one column for each value of another: {given: {key-number: '3'}, out: rome 71}
Find the largest value in a column: {given: {file: numbers.txt}, lines: '33'}
Show the lines longer than a limit: {given: {file: notes.txt, count: '6'}, lines: apple pie}
Print every nth line: {given: {file: numbers.txt}, lines: 2|2}
Count the columns in each line: {lines: 3|3|3|3}
Split a file by the value of a column: {given: {column-number: '3'}, check: cat part-oslo, lines: 'ann,25,oslo'}
Find the top visitors in an access log: {given: {file: notes.txt, count: '1'}, lines: 2 pear}
