Save a command's output and see it too: {given: {command: ls}, check: cmp - new.txt}
Add a command's output to a log and see it:
  given: {command: ls, output-file: a.txt}
  check: cat a.txt
  out: ^a\nb\nc\na.txt
Add a line to a file that belongs to root: {skip: system}
