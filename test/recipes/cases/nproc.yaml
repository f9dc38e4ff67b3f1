Count the CPU cores:
  out: ^[1-9]\d*\n$
