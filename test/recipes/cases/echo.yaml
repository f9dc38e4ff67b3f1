Add a line to the end of a file: {given: {text: d, output-file: a.txt}, check: cat a.txt, lines: a|b|c|d}
Write some text to a new file: {given: {text: hi}, check: cat new.txt, lines: hi}
Print a message: {given: {text: hi}, lines: hi}
