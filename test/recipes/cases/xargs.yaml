Run a command for each line of a file: {given: {file: a.txt, command: echo}, lines: a|b|c}
Run commands from a list in parallel: {given: {file: a.txt, command: echo}, check: sort, lines: a|b|c}
Delete the files named in a list: {given: {list-file: list}, setup: echo a.txt > list, check: test ! -e a.txt}
Pass found files to a command safely: {given: {pattern: deep*, command: cat}, lines: hello again}
