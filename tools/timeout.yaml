name: timeout
syntax: {optionsFirst: true}
options:
  - {flags: [-k, --kill-after], value: DURATION}
  - {flags: [-s, --signal], value: {name: SIGNAL, list: signals}}
operands:
  - {name: DURATION, description: "How long it may run: 30, 5m, 2h", required: true}
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true, required: true}
recipes:
  - name: Stop a command after some time
    also: [run with a time limit, kill a program if it takes too long, abort after n seconds, limit how long a script runs]
    run: timeout {seconds} {command}
    ask: {command: {repeat: true}}
  - name: Stop a command in time, by force if needed
    also: [program ignores the timeout, hard deadline with sigkill, kill after a grace period, make sure a job ends]
    run: timeout -k {grace-seconds} {seconds} {command}
    ask: {grace-seconds: {default: '5'}, command: {repeat: true}}
