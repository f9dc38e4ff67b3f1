Measure how long a command takes:
  given: {command: 'true'}
  out: real \d
Measure a command's peak memory:
  given: {command: 'true'}
  out: Maximum resident set size
