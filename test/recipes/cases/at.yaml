all:
  skip: system
List the one-off jobs that are waiting:
  skip: unavailable
