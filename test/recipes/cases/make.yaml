all:
  setup: |
    printf 'out: a.txt\n\techo built $(MODE) > out\nclean:\n\trm out\n' > Makefile
Build a project:
  check: grep built out
Run one target of a Makefile:
  given: {target: clean}
  setup: touch out
  check: test ! -f out
Build in parallel:
  check: grep built out
Show what a build would run:
  check: grep 'echo built'; test ! -f out
Rebuild everything:
  setup: echo stale > out
  check: grep built out
Build in another folder:
  given: {folder: dest}
  setup: cp Makefile a.txt dest
  check: grep built dest/out
Build with another Makefile:
  given: {file: x.mk}
  setup: mv Makefile x.mk
  check: grep built out
Build with a variable set:
  given: {name: MODE, value: fast}
  check: grep 'built fast' out
