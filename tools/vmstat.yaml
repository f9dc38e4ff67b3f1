name: vmstat
recipes:
  - name: Watch CPU, memory and swap activity
    also: [is the system swapping, find the performance bottleneck, io wait and context switches, virtual memory statistics]
    run: vmstat {seconds} {count}
    ask: {seconds: {default: '1'}, count: {default: '10'}}
  - name: Show memory and event totals since boot
    also: [paging counters, memory statistics table, number of forks and interrupts, cumulative vm stats]
    run: vmstat -s
