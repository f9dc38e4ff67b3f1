name: uptime
recipes:
  - name: Show the uptime and load
    also: [how long has the server been running, load average, is the machine overloaded, time since the last reboot]
    run: uptime
  - name: Show when the machine was started
    also: [last boot time, date of the last restart, up since when, boot timestamp]
    run: uptime -s
