Show what logged-in users are doing:
  out: USER +TTY
