Run a command with low disk priority:
  given: {command: ionice}
  lines: idle
