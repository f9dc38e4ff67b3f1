Run a command at low priority:
  given: {command: nice}
  lines: '19'
