name: taskset
recipes:
  - name: Run a command on chosen CPU cores
    also: [pin a process to a core, set cpu affinity, restrict a program to some processors, use only one cpu]
    run: taskset -c {cores} {command}
    ask: {cores: {default: '0'}, command: {repeat: true}}
