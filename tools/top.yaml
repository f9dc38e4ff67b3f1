name: top
options:
  - {flags: [-p, --pid], value: {name: PIDS, list: processes}}
operands: []

recipes:
  - name: Watch the busiest processes live
    also: [task manager, monitor cpu usage in real time, activity monitor, live system load]
    run: top
  - name: Watch the processes by memory use
    also: [live ram usage per program, top sorted by memory, monitor memory hogs, real time memory ranking]
    run: top -o %MEM
  - name: Watch one process
    also: [monitor a single pid, cpu and memory of one program over time, track a process live, top for one process]
    run: top -p {pid}
  - name: Print one snapshot of the system's load
    also: [top in batch mode, save top output, non interactive top, cpu usage for a script]
    run: top -b -n 1
