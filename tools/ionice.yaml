name: ionice
recipes:
  - name: Run a command with low disk priority
    also: [backup slows the disk, idle io class, limit the i/o impact of a job, gentle on the hard drive]
    run: ionice -c 3 {command}
    ask: {command: {repeat: true}}
