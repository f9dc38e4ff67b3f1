name: htop
options:
  - {flags: [-p, --pid], value: {name: PIDS, list: processes}}
operands: []

recipes:
  - name: Browse the processes in a colourful monitor
    also: [interactive process viewer, usage of each cpu core, friendlier top, scroll through and kill tasks]
    run: htop
  - name: Monitor one user's processes
    also: [htop for an account, live view of my tasks, filter the monitor by owner, watch what a user runs]
    run: htop -u {user}
