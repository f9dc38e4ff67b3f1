Stop a command after some time:
  given: {seconds: '1', command: [sh, -c, echo begun; sleep 20; echo ended]}
  lines: begun
  status: 124
Stop a command in time, by force if needed:
  given: {seconds: '1', command: [sh, -c, echo begun; sleep 20; echo ended]}
  lines: begun
  status: 124
