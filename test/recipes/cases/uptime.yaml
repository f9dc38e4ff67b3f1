Show the uptime and load:
  out: up .*load average
Show when the machine was started:
  out: '^\d{4}-\d\d-\d\d '
