List the libraries that a program needs:
  given: {file: /bin/sh}
  out: libc.so
