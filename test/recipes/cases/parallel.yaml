Run a file of commands in parallel:
  given: {file: jobs}
  setup: printf 'echo x\necho y\n' > jobs
  check: sort
  lines: x|y
Compress many files at once, on all cores: {check: test -f notes.txt.gz}
