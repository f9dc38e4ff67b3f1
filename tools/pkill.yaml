name: pkill
options:
  - {flags: [--signal, -NUM], value: {name: SIGNAL, list: signals, matches: '^(\d+|[A-Z]{2}[A-Z0-9]+)$'}}
  - {flags: [-u, --euid], value: {name: USER, list: users}}
operands:
  - name: PATTERN
    description: "A regular expression for the program's name, or with -f its whole command"
    literal: true
    list: process-names

recipes:
  - name: Stop a program by its name
    also: [kill a process by name, close firefox from the terminal, terminate without knowing the pid, end an application]
    run: pkill {process}
    danger: Ends every process whose name contains that
  - name: Stop processes by their command line
    also: [kill a python script by its file name, match the full command, end a job by its arguments, kill everything matching a pattern]
    run: pkill -f {pattern}
    danger: Ends every process whose command line matches
  - name: Force a frozen program to end by name
    also: [force quit an application, kill -9 by name, app is not responding, sigkill an exact name]
    run: pkill --signal KILL -x {process}
    danger: The processes get no chance to save their work
  - name: End all of a user's processes
    also: [log a user out forcibly, kick someone off the server, kill everything of an account, user is currently used by a process]
    run: pkill -u {user}
    description: Needs root
    danger: Ends that user's programs and sessions
