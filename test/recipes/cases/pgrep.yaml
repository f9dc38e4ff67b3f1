Find the PID of a program:
  given: {process: sleep}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  check: grep "^$(cat pid) sleep 20"
Find processes by their command line:
  given: {pattern: sleep 20}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  check: grep "^$(cat pid) sleep 20"
Count the processes of a program:
  given: {process: sleep}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: ^[1-9]\d*\n$
List the children of a process:
  givenIn: {pid: pid}
  setup: sh -c 'sleep 20 & wait' > /dev/null 2>&1 & echo $! > pid; until pgrep -P $! sleep; do sleep 0.05; done
  out: ^\d+ sleep 20\n$
