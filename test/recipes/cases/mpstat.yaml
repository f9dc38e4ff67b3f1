Show the load on each CPU core:
  out: '%idle.*all'
