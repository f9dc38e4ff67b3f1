name: screen
recipes:
  - name: Start a named screen session
    also: [new gnu screen, detachable shell, leave a job running in screen, create a screen]
    run: screen -S {name}
  - name: Return to a screen session
    also: [reattach to screen, resume a detached screen, session is attached elsewhere, get back my screen]
    run: screen -d -r {name}
  - name: List the screen sessions
    also: [which screens are running, show detached screens, find a screen's name, screen ls]
    run: screen -ls
  - name: Open a serial console
    also: [connect to ttyusb0, talk to an arduino or router, serial terminal with a baud rate, com port]
    run: screen {device} {baud-number}
    ask: {device: {default: /dev/ttyUSB0}, baud-number: {default: '115200'}}
