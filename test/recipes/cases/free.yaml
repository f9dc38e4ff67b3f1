Show how much memory is free:
  out: 'Mem: +[\d.]+[GM]i'
Watch the memory use over time:
  out: 'Mem: +\d+'
  endless: true
