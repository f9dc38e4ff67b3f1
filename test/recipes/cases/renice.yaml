Change the priority of a running process:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  check: ps -o ni= -p "$(cat pid)" | grep 19
