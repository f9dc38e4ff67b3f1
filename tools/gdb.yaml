name: gdb
options:
  - {flags: [--args], certain: true, description: Give the words after the program to it as arguments}
  - {flags: [-batch], certain: true, description: Exit once the given commands have run}
  - {flags: [-ex], value: COMMAND, repeat: true, certain: true, description: Run a debugger command}
  - {flags: [-p], value: {name: PID, type: pid}, certain: true, description: Attach to a running process}
recipes:
  - name: Debug a program
    also: [step through c code, start the debugger with arguments, set breakpoints in a binary, run under gdb]
    run: gdb --args {command}
    ask: {command: {repeat: true}}
  - name: Get the backtrace of a crash
    also: [where does it segfault, stack trace of a segmentation fault, run until it crashes, find the crashing line]
    run: gdb -batch -ex run -ex bt --args {command}
    ask: {command: {repeat: true}}
  - name: Debug a running process
    also: [attach the debugger to a pid, inspect a live program, look inside a deadlocked process, gdb attach]
    run: gdb -p {pid}
  - name: Examine a core dump
    also: [open a core file, post mortem debugging, analyse a crash dump, core dumped what now]
    run: gdb {program-file} {core-file}
