Run a command on chosen CPU cores:
  givenIn: {cores: core}
  given: {command: nproc}
  setup: taskset -cp $$ | sed 's/.* //; s/[-,].*//' > core
  lines: '1'
