all:
  skip: interactive
List the screen sessions:
  out: No Sockets found
  status: 1
  env: {SCREENDIR: screens}
