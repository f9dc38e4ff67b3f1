all:
  skip: network
Show the SSH settings used for a host:
  given: {host: box}
  out: (^|\n)hostname box\n
