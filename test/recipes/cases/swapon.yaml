all:
  skip: system
Show the swap space:
  skip: unavailable
