Describe a command in one line:
  given: {program: ls}
  out: list directory contents
