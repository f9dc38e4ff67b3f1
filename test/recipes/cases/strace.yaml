Trace the system calls of a command:
  given: {command: 'true'}
  out: execve.*exited with 0
Trace a running process:
  skip: unavailable
See which files a command opens:
  given: {command: [cat, a.txt]}
  out: open[^\n]*"a.txt"
Count a command's system calls:
  given: {command: 'true'}
  out: calls.*execve
Save a timed trace to a file:
  given: {command: 'true'}
  check: grep execve new.txt
