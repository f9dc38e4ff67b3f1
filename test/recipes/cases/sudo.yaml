all:
  skip: system
List what I may run with sudo:
  skip: unavailable
