all:
  given: {file: f.o}
  setup: echo 'int greet(void) { return 1; }' | gcc -c -x c - -o f.o
Disassemble a program:
  out: '<greet>:'
List the sections of a binary:
  out: \.text
