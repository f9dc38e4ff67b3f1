name: wall
recipes:
  - name: Send a message to everyone logged in
    also: [broadcast to all terminals, warn users of maintenance, announce a reboot, notify other sessions]
    run: wall {message}
