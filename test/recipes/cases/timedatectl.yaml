all:
  skip: unavailable
Change the time zone:
  skip: system
Keep the clock right automatically:
  skip: system
