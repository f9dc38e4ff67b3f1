all:
  skip: system
List the packages installed on purpose:
  out: (^|\n)[a-z][\w.+-]+\n
