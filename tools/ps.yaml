name: ps
syntax: {bareLetters: anywhere}
options:
  - {flags: [a], description: Include other users' processes, certain: true}
  - {flags: [x], description: Include processes that have no terminal, certain: true}
  - {flags: [u], description: "Show the user, and the use of CPU and memory", certain: true}
  - {flags: [f], description: Draw the tree of parents and children, certain: true}
  - {flags: [w], description: Wider lines; twice for no limit, repeat: true, certain: true}
  - {flags: [e], description: Show each process's environment, certain: true}
  - {flags: [l], description: The long format, certain: true}
  - {flags: [j], description: The jobs format, certain: true}
  - {flags: [h], description: No header line, certain: true}
  - {flags: [r], description: Only running processes, certain: true}
  - {flags: [c], description: Show the program's name without its arguments, certain: true}
  - {flags: [o], description: "The columns to show, as with -o", value: COLUMNS, certain: true}
  - {flags: [p], description: "Only these processes, as with -p", value: {name: PIDS, list: processes}, certain: true}
  - {flags: [k], description: "Sort by these columns, as with --sort", value: KEYS, certain: true}
  - {flags: [U], description: Only the processes of these users, value: {name: USERS, list: users}, certain: true}
  - {flags: [-p], value: {name: PIDS, list: processes}}
  - {flags: [-C], value: {name: NAMES, list: process-names}}
  - {flags: [-u], value: {name: USERS, list: users}}
  - {flags: [-U], value: {name: USERS, list: users}}
operands:
  - {name: PID, description: Only these processes, type: pid, repeat: true, matches: '^\d+$'}

recipes:
  - name: List all running processes
    also: [what programs are running, show every process with cpu and memory, task list, see all pids]
    run: ps aux
  - name: Show the processes that use the most memory
    also: [what is eating my ram, top memory consumers, sort processes by memory, find a memory hog]
    shell: ps aux --sort=-%mem | head -n {count}
    ask: {count: {default: '11'}}
  - name: Show the processes that use the most CPU
    also: [what is slowing down my computer, top cpu consumers, sort processes by processor load, why is the fan so loud]
    shell: ps aux --sort=-%cpu | head -n {count}
    ask: {count: {default: '11'}}
  - name: Show the processes of one program
    also: [details of a running command by name, all instances of nginx, ps grep, process info for an application]
    run: ps -f -C {process}
  - name: List the processes of one user
    also: [what is a user running, my own processes, tasks owned by an account, filter processes by owner]
    run: ps -f -u {user}
  - name: Show the details of a process by its PID
    also: [what is this pid, full command line of a process, find a process's parent, who started this process]
    run: ps -f -ww -p {pid}
  - name: Show how long a process has been running
    also: [when did a process start, process uptime, elapsed time of a pid, age of a running program]
    run: ps -o pid,lstart,etime,cmd -p {pid}
  - name: List the processes with their children indented
    also: [process hierarchy with details, forest view, parent and child pids, full format listing as a tree]
    run: ps -ef --forest
  - name: List the threads of a process
    also: [how many threads does a program have, thread ids, lightweight processes, per thread view]
    run: ps -T -p {pid}
  - name: List processes with chosen columns
    also: [custom ps output, only pid and command, show rss of each process, pick process fields]
    run: ps -e -o {columns}
    ask: {columns: {default: 'pid,ppid,user,rss,comm'}}
  - name: Find zombie processes
    also: [defunct processes, dead children not reaped, processes in state z, who is the parent of a zombie]
    shell: ps -e -o stat,pid,ppid,comm | awk 'NR == 1 || /^Z/'
