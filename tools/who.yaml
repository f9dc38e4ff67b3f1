name: who
recipes:
  - name: Show who is logged in
    also: [current users on the system, active login sessions, is anyone else on this server, connected terminals]
    run: who -H
