Keep a command from running twice at once:
  given: {new-lock-file: lock, command: docs/sub/run.sh}
  lines: ran
