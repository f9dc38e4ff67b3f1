name: killall
options:
  - {flags: [-s, --signal, -NUM], value: {name: SIGNAL, list: signals, matches: '^(\d+|[A-Z]{2}[A-Z0-9]+)$'}}
  - {flags: [-u, --user], value: {name: USER, list: users}}
operands:
  - {name: NAME, description: The programs to signal, list: process-names, repeat: true}

recipes:
  - name: Stop every instance of a program
    also: [kill all copies of a process, close all chrome processes, end all node processes, terminate by exact name]
    run: killall {process}
    danger: Ends every process of that name
  - name: Stop instances of a program, asking for each
    also: [confirm before killing, choose which copies to end, interactive kill, pick processes to terminate]
    run: killall -i {process}
