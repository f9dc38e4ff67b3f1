Show what is in a file: {given: {files: a.txt}, lines: a|b|c}
Join several files into one: {given: {files: [a.txt, b.txt]}, check: cat new.txt, lines: a|b|c|b|c|d}
Show a file with line numbers: {given: {file: a.txt}, lines: 1 a|2 b|3 c}
Show invisible characters: {setup: printf 'a\t\r\n' > notes.txt, lines: a^I^M$}
Append one file to another: {given: {file: b.txt, target-file: a.txt}, check: cat a.txt, lines: a|b|c|b|c|d}
Squeeze runs of blank lines into one: {setup: printf 'a\n\n\nb\n' > notes.txt, lines: a||b}
