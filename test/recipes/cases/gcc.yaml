all:
  given: {file: main.c, files: main.c, output-file: prog}
  setup: |
    printf '#include <stdio.h>\nint main(void) { int unused; puts("hi"); }\n' > main.c
Compile a C program:
  check: ./prog | grep hi
Compile with warnings on:
  out: unused variable
Compile for debugging:
  check: grep -q debug_info prog
Compile with optimisation:
  check: ./prog | grep hi
Compile to an object file:
  check: test -f main.o
Compile and link with a library:
  given: {library: m}
  check: ./prog | grep hi
Build a shared library:
  check: nm -D prog | grep 'T main'
Compile to a chosen C standard:
  check: ./prog | grep hi
Show the assembly of a C file:
  check: 'grep main: main.s'
Show a C file after preprocessing:
  given: {macro: unused=renamed}
  out: int renamed
Compile with memory error checks:
  check: grep -q __asan_init prog
