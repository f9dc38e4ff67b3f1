Find a command by what it does:
  given: {keyword: directory}
  out: ls \(1\)
