Show the full path of a file: {out: ^/.*/notes.txt}
Show a path relative to a folder: {lines: ../notes.txt}
