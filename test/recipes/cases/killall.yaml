all:
  skip: system
