name: renice
recipes:
  - name: Change the priority of a running process
    also: [make a process use less cpu, lower a pid's priority, deprioritise a job, set the nice value]
    run: renice -n {niceness-number} -p {pid}
    ask: {niceness-number: {default: '19'}}
