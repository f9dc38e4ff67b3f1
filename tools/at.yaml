name: at
recipes:
  - name: Run a script once at a later time
    also: [schedule a one-off job, run a command tonight, delay a task until tomorrow, execute at a given hour]
    run: at -f {script} {time}
    ask: {time: {default: now + 1 hour}}
  - name: List the one-off jobs that are waiting
    also: [show the at queue, pending at jobs, what is scheduled to run once, atq]
    run: at -l
  - name: Cancel a one-off job
    also: [remove an at job, unschedule a delayed task, atrm, delete a queued job]
    run: at -r {job-number}
    danger: Removes the job
