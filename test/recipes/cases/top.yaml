all:
  skip: interactive
Print one snapshot of the system's load:
  out: load average.*PID USER
