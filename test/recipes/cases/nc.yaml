all:
  skip: network
