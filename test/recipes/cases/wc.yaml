Count the lines in a file: {lines: 6 notes.txt}
Count the words in a file: {lines: 7 notes.txt}
Count the characters in a file: {lines: 34 notes.txt}
Count the bytes in a file: {lines: 34 notes.txt}
Measure the longest line: {lines: 9 notes.txt}
