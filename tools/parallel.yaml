name: parallel
recipes:
  - name: Run a file of commands in parallel
    also: [execute each line of a job list concurrently, run several shell commands simultaneously,
      simple job queue on all cores, work through a batch with gnu parallel]
    run: parallel -j {job-count} -a {file}
    ask: {job-count: {default: '4'}}
  - name: Compress many files at once, on all cores
    also: [gzip lots of logs simultaneously, process files in parallel, one compression job per CPU,
      speed up compressing a batch of files]
    run: 'parallel gzip ::: {files}'
