all:
  skip: system
  fig: true
