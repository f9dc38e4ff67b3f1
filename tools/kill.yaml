name: kill
options:
  - {flags: [-s, --signal, -NUM], value: {name: SIGNAL, list: signals, matches: '^(\d+|[A-Z][A-Z0-9+-]+)$'}}
  - {flags: [-l, --list], value: {name: SIGNAL, optional: true, nextWord: true}}
operands:
  - name: PID
    description: The processes to signal; a negative number is a process group
    type: integer
    list: processes
    repeat: true
    required: true
    unless: [-l, -L]

recipes:
  - name: Stop a process by its PID
    also: [terminate a program, end a task, ask a process to quit, send sigterm]
    run: kill {pid}
  - name: Force a stuck process to end
    also: [kill -9, program is frozen and will not close, sigkill, force quit a hung process]
    run: kill -9 {pid}
    danger: The process gets no chance to save its work
  - name: Send a signal to a process
    also: [sighup to reload a daemon, send usr1, interrupt a pid, notify a process]
    run: kill -s {signal} {pid}
    ask: {signal: {default: HUP}}
  - name: Pause a process
    also: [freeze a running program, suspend a pid, sigstop, halt a task temporarily]
    run: kill -s STOP {pid}
  - name: Resume a paused process
    also: [continue a stopped program, sigcont, unfreeze a pid, wake a suspended task]
    run: kill -s CONT {pid}
  - name: List the signals
    also: [signal names, which signals can i send, table of unix signals, available kill signals]
    run: kill -l
