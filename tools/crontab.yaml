name: crontab
options:
  - {flags: [-u], value: {name: USER, list: users}}
  - {flags: [-r], danger: Deletes the whole crontab}
operands:
  - {name: FILE, description: A file that replaces the crontab; - is stdin, type: file}

recipes:
  - name: Edit my scheduled jobs
    also: [add a cron job, run a script every day, schedule a recurring task, run something periodically]
    run: crontab -e
  - name: List my scheduled jobs
    also: [show cron jobs, what is in my crontab, view recurring tasks, which scripts run automatically]
    run: crontab -l
  - name: List another user's scheduled jobs
    also: [see root's cron jobs, crontab of a user, what does an account run on a schedule, audit someone's cron]
    run: crontab -u {user} -l
    description: Needs root
  - name: Install scheduled jobs from a file
    also: [restore a crontab, load cron entries, import a cron backup, replace my cron table]
    run: crontab {file}
    danger: Replaces all your scheduled jobs
  - name: Remove all my scheduled jobs
    also: [delete my crontab, clear cron, wipe recurring tasks, stop all cron jobs]
    run: crontab -i -r
    danger: Deletes all your scheduled jobs
