all: {given: {file: a.txt}}
Show the first lines of a file: {given: {lines: '2'}, lines: a|b}
Show the first bytes of a file: {given: {count: '3'}, lines: a|b}
Show all but the last lines: {lines: a|b}
