name: last
options:
  - {flags: [-n, --limit, -NUM], value: {name: COUNT, type: integer}}
operands:
  - {name: USER, description: Only these users or terminals, list: users, repeat: true}

recipes:
  - name: Show the recent logins
    also: [login history, who logged in and when, audit access to a server, last sessions with ip addresses]
    run: last -a -n {count}
    ask: {count: {default: '20'}}
  - name: Show when a user logged in
    also: [login history of an account, last time someone signed in, sessions of one person, is this account still used]
    run: last {user}
  - name: Show the history of reboots
    also: [when was the server restarted, past shutdowns, reboot log, list of restarts]
    run: last -x reboot shutdown
