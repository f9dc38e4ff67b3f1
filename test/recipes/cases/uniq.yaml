all: {given: {file: numbers.txt}}
Count how often each line appears: {lines: 1 10|2 2|1 33}
Show only the duplicated lines: {lines: '2'}
Show the lines that appear only once: {lines: 10|33}
Collapse repeated neighbouring lines: {setup: printf 'a\na\nb\na\n' > numbers.txt, lines: a|b|a}
