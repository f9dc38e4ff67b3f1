Watch CPU, memory and swap activity:
  given: {count: '1'}
  out: swpd +free
Show memory and event totals since boot:
  out: total memory.*forks
