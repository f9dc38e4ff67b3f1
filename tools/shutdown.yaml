name: shutdown
recipes:
  - name: Turn the computer off now
    also: [power off the machine, shut down linux, halt the server, switch off the system]
    run: shutdown -h now
    description: Needs root
    danger: Ends every program and session
  - name: Turn the computer off later
    also: [schedule a shutdown, power off in 30 minutes, shutdown timer, delayed halt]
    run: shutdown -h +{minutes}
    ask: {minutes: {default: '30'}}
    description: Needs root
    danger: Ends every program and session when the time comes
  - name: Reboot at a set time
    also: [schedule a restart, reboot tonight, planned reboot with a warning, restart the server later]
    run: shutdown -r {time}
    ask: {time: {default: '02:00'}}
    description: Needs root
    danger: Ends every program and session when the time comes
  - name: Cancel a scheduled shutdown
    also: [abort a pending reboot, stop the shutdown timer, call off a power off, undo a planned restart]
    run: shutdown -c
    description: Needs root
