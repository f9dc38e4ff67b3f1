all:
  given: {file: f.so}
  setup: echo 'int puts(); int greet(void) { return puts("hi"); }' | gcc -shared -fPIC -x c - -o f.so
List the symbols in a binary:
  out: T greet
List what a shared library exports:
  out: T greet
  not: puts
List the symbols that a binary lacks:
  out: U puts
  not: greet
