name: mpstat
recipes:
  - name: Show the load on each CPU core
    also: [per core usage, is one processor maxed out, cpu idle and steal time, processor statistics]
    run: mpstat -P ALL
