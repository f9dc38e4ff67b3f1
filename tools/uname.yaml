name: uname
operands: []

recipes:
  - name: Show the kernel and system information
    also: [what system am i running, all uname details, unix name and version, os info for a bug report]
    run: uname -a
  - name: Show the kernel version
    also: [which linux kernel is running, kernel release number, check the kernel after an update, current kernel]
    run: uname -r
  - name: Show the processor architecture
    also: [is this 32 or 64 bit, arm or x86, machine type, which binary should i download]
    run: uname -m
