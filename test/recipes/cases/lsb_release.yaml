Show the Linux distribution and its version:
  out: 'Distributor ID:.*Codename:'
