all:
  skip: unavailable
