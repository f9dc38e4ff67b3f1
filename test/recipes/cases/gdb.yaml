all:
  skip: interactive
  setup: echo 'int main(void) { __builtin_trap(); }' | gcc -g -x c - -o prog
Get the backtrace of a crash:
  given: {command: ./prog}
  out: '#0 .*main \(\)'
