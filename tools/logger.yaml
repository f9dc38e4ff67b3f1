name: logger
recipes:
  - name: Write a message to the system log
    also: [send text to syslog, log from a shell script, add a journal entry, test syslog]
    run: logger -t {identifier} {message}
