name: logger
operands:
  - {name: MESSAGE, description: What to log; stdin if none, repeat: true}

recipes:
  - name: Write a message to the system log
    also: [send text to syslog, log from a shell script, add a journal entry, test syslog]
    run: logger -t {identifier} {message}
