all:
  skip: interactive
