Join two files on a shared column: {setup: 'echo k,1 > a.txt; echo k,2 > b.txt', lines: 'k,1,2'}
