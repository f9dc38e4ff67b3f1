all: {given: {file: people.csv}}
Extract columns from a CSV file: {given: {columns: '1,3'}, out: '^name,city\nbob,rome'}
Extract characters by position: {given: {range: 1-2}, lines: na|bo|an|cy}
Extract columns from a tab-separated file: {setup: printf 'a\tb\n' > people.csv, lines: a}
Remove a column from a CSV file: {given: {columns: '2'}, out: '^name,city\n'}
