all:
  skip: system
Show when a password expires:
  skip: unavailable
