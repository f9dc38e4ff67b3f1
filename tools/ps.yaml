name: ps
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
