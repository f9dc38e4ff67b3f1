Find a command's binary and manual:
  given: {program: ls}
  out: '^ls: .*bin.ls'
