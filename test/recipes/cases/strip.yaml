Remove the debug symbols from a binary:
  given: {file: prog}
  setup: echo 'int main() {}' | gcc -g -x c - -o prog
  check: '! grep -q debug_info prog'
