all:
  skip: unavailable
Rename this computer:
  skip: system
