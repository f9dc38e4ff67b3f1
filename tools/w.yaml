name: w
recipes:
  - name: Show what logged-in users are doing
    also: [user activity and idle time, who is running what, sessions with their commands, where are users connected from]
    run: w
