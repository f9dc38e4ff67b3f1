Show the processes as a tree:
  check: grep -E "\([0-9]+\)-[-+]-"
Show the ancestors of a process:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: -sleep\(\d+\)
