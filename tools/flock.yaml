name: flock
options:
  - {flags: [-c, --command], value: {name: COMMAND, runs: shell}}
recipes:
  - name: Keep a command from running twice at once
    also: [lock file for a cron job, prevent overlapping runs, single instance of a script, skip if already running]
    run: flock -n {new-lock-file} {command}
    ask: {command: {repeat: true}}
