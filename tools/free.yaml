name: free
operands: []

recipes:
  - name: Show how much memory is free
    also: [check ram usage, how much ram do i have, available memory and swap, am i running out of memory]
    run: free -h
  - name: Watch the memory use over time
    also: [refresh ram figures every few seconds, monitor free memory, memory in megabytes continuously, is memory leaking]
    run: free -m -s {seconds}
    ask: {seconds: {default: '2'}}
