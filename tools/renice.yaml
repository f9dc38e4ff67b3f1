name: renice
operands:
  - name: PRIORITY
    description: "The new niceness, from -20 to 19; higher gets less CPU"
    type: integer
    required: true
    unless: [-n]
  - {name: ID, description: "The processes, or with -u the users", list: processes, repeat: true}

recipes:
  - name: Change the priority of a running process
    also: [make a process use less cpu, lower a pid's priority, deprioritise a job, set the nice value]
    run: renice -n {niceness-number} -p {pid}
    ask: {niceness-number: {default: '19'}}
