name: taskset
syntax: {optionsFirst: true}
options:
  - {flags: [-p, --pid]}
operands:
  - {name: MASK, description: "The CPUs to use: a mask such as 0x3, or with -c a list such as 0,2-3", unless: [-p]}
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true, unless: [-p]}
  - {name: NEW-MASK, description: The CPUs to move the process to; without it they are only shown, when: [-p]}
  - {name: PID, description: The running process, type: pid, required: true, when: [-p]}

recipes:
  - name: Run a command on chosen CPU cores
    also: [pin a process to a core, set cpu affinity, restrict a program to some processors, use only one cpu]
    run: taskset -c {cores} {command}
    ask: {cores: {default: '0'}, command: {repeat: true}}
