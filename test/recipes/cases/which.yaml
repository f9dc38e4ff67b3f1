Find where a command is installed:
  given: {program: sh}
  out: bin.sh\n$
Find every copy of a command on the PATH:
  given: {program: sh}
  out: bin.sh\n
