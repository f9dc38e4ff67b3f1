name: journalctl
options:
  - {flags: [-u, --unit], value: {name: UNIT, list: units}, repeat: true}
  - {flags: [-n, --lines], value: {name: COUNT, type: integer, optional: true, nextWord: true}}
  - {flags: [-b, --boot], value: {name: ID, optional: true, nextWord: true, type: integer}}
  - {flags: [-g, --grep], value: {name: PATTERN, literal: true}}
  - {flags: [-t, --identifier], value: NAME, repeat: true}
  - {flags: [-S, --since], value: TIME}
  - {flags: [-U, --until], value: TIME}
  - {flags: [--vacuum-size], value: SIZE, danger: Deletes old logs}
  - {flags: [--vacuum-time], value: TIME, danger: Deletes old logs}
operands:
  - {name: MATCH, description: "Only entries with FIELD=VALUE, or from the program at this path", repeat: true}

recipes:
  - name: Show the logs of a service
    also: [read a daemon's log, see nginx messages in the journal, output of a systemd unit, why did the service crash]
    run: journalctl -u {unit} -e
  - name: Follow the logs of a service live
    also: [tail a unit's log, watch a daemon's output in real time, stream service messages, monitor a service as it runs]
    run: journalctl -u {unit} -f
  - name: Show the errors since the last boot
    also: [only error messages in the system log, filter logs by priority, what went wrong on this machine, critical system events]
    run: journalctl -b -p err
  - name: Show the system log since a time
    also: [logs of the last hour, today's journal, recent system messages, what happened since yesterday]
    run: journalctl --since {time}
    ask: {time: {default: 1 hour ago}}
  - name: Follow the whole system log
    also: [tail the syslog, live journal, watch all system messages, stream every log]
    run: journalctl -f
  - name: Show the last lines of a service's log
    also: [most recent entries of a unit, last 100 log messages, latest service output without a pager, end of a daemon's journal]
    run: journalctl -u {unit} -n {lines} --no-pager
    ask: {lines: {default: '100'}}
  - name: Show the log of the previous boot
    also: [why did the machine reboot, logs before the crash, what happened before the last shutdown, earlier boot's messages]
    run: journalctl --boot=-1 -e
  - name: Show the log between two times
    also: [journal for a time range, logs during an outage, messages from a date until another, system events in a window]
    run: journalctl --since {start-date} --until {end-date}
  - name: Search the system log for text
    also: [grep the journal, find a message in the logs, look for a keyword in system events, match journal entries by pattern]
    run: journalctl -g {pattern}
  - name: Show the kernel's messages from the journal
    also: [kernel log of this boot, driver messages in systemd, journal dmesg, hardware events in the journal]
    run: journalctl -k
  - name: Explain why a service just failed
    also: [job failed see the journal, latest log entries with explanations, debug a unit that will not start, control process exited with error code]
    run: journalctl -x -e -u {unit}
  - name: Show the newest log entries first
    also: [journal in reverse order, latest messages on top, read the system log backwards, most recent events]
    run: journalctl -r
  - name: Show how much space the journal takes
    also: [size of systemd logs, journal disk usage, how big is /var/log/journal, are logs filling the disk]
    run: journalctl --disk-usage
  - name: Delete old journal entries
    also: [clean up systemd logs by age, keep only the last days of logs, vacuum the journal, purge old system logs]
    run: journalctl --vacuum-time={days}d
    ask: {days: {default: '14'}}
    description: Needs root
    danger: Deletes archived logs older than that
  - name: Shrink the journal to a size
    also: [free space used by systemd logs, limit journal size, logs are too big, trim the system log]
    run: journalctl --vacuum-size={size}
    ask: {size: {default: 500M}}
    description: Needs root
    danger: Deletes the oldest archived logs
  - name: List the boots in the journal
    also: [boot ids and times, when was the system started, previous boot sessions, journal boot list]
    run: journalctl --list-boots
  - name: Print a service's log as JSON
    also: [export the journal, structured logs, machine readable log entries, feed systemd logs to jq]
    run: journalctl -u {unit} -o json --no-pager
  - name: Show the log of one program by its tag
    also: [filter by syslog identifier, messages from sudo or cron, logs written with logger, journal of one command]
    run: journalctl -t {identifier}
  - name: Show failed SSH logins
    also: [who tried to log in, brute force attempts, failed password entries, ssh authentication failures]
    run: journalctl -u ssh -u sshd -g 'Failed|Invalid user'
