Put two files side by side as columns: {lines: 'a,b|b,c|c,d'}
Join all lines into one, with commas: {given: {file: a.txt}, lines: 'a,b,c'}
