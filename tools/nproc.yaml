name: nproc
recipes:
  - name: Count the CPU cores
    also: [how many processors do i have, number of cpus, cores available for parallel jobs, thread count of the machine]
    run: nproc
