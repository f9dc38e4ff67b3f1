name: strace
syntax: {optionsFirst: true}
options:
  - {flags: [-a, --columns], value: COLUMN}
  - {flags: [-b, --detach-on], value: SYSCALL}
  - {flags: [-E, --env], value: NAME=VALUE}
  - {flags: [-e], value: EXPRESSION}
  - {flags: [-I, --interruptible], value: WHEN}
  - {flags: [-O, --summary-syscall-overhead], value: TIME}
  - {flags: [-o, --output], value: {name: FILE, type: file, output: true}}
  - {flags: [-P, --trace-path], value: {name: PATH, type: path}}
  - {flags: [-p, --attach], value: {name: PID, type: pid}, repeat: true}
  - {flags: [-S, --summary-sort-by], value: COLUMN}
  - {flags: [-s, --string-limit], value: {name: SIZE, type: integer}}
  - {flags: [-U, --summary-columns], value: COLUMNS}
  - {flags: [-u, --user], value: {name: USER, list: users}}
  - {flags: [-X, --const-print-style], value: STYLE}
operands:
  - {name: COMMAND, description: The command to trace and its arguments, runs: command, repeat: true}

recipes:
  - name: Trace the system calls of a command
    also: [what is a program doing under the hood, debug why a binary fails, follow syscalls with child processes, see kernel calls]
    run: strace -f {command}
    ask: {command: {repeat: true}}
  - name: Trace a running process
    also: [attach to a pid, why is this process hanging, what is a stuck program waiting for, spy on a daemon's syscalls]
    run: strace -f -p {pid}
    description: Needs root
  - name: See which files a command opens
    also: [which config does a program read, find the missing file behind an error, trace file access, log open calls]
    run: strace -f -e trace=file {command}
    ask: {command: {repeat: true}}
  - name: Count a command's system calls
    also: [syscall statistics, where does a program spend kernel time, profile syscalls, summary of calls]
    run: strace -c {command}
    ask: {command: {repeat: true}}
  - name: Save a timed trace to a file
    also: [log syscalls with timestamps, strace output file, record a trace for a bug report, find slow system calls]
    run: strace -f -tt -T -o {output-file} {command}
    ask: {command: {repeat: true}}
