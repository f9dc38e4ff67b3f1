all:
  env: {TERM: xterm}
Repeat a command every few seconds:
  given: {command: docs/sub/run.sh}
  out: ran
  endless: true
Highlight what changes in a command's output:
  given: {command: docs/sub/run.sh}
  out: ran
  endless: true
Wait until a command's output changes:
  given: {seconds: '1', command: [cat, /proc/uptime]}
  out: Every 1
