all:
  skip: system
List the partition tables:
  skip: unavailable
