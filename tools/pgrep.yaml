name: pgrep
options:
  - {flags: [-u, --euid], value: {name: USER, list: users}}
operands:
  - name: PATTERN
    description: "A regular expression for the program's name, or with -f its whole command"
    literal: true
    list: process-names

recipes:
  - name: Find the PID of a program
    also: [get a process id by name, is this program running, look up a running process, search processes with their command lines]
    run: pgrep -a {process}
  - name: Find processes by their command line
    also: [is my script running, search process arguments, pid of a java or python job, match the whole command]
    run: pgrep -a -f {pattern}
  - name: Count the processes of a program
    also: [how many instances are running, number of workers, process count by name, count running copies]
    run: pgrep -c {process}
  - name: List the children of a process
    also: [subprocesses of a pid, what did this process spawn, child pids, find workers of a parent]
    run: pgrep -a -P {pid}
