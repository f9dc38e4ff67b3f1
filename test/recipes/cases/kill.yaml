Stop a process by its PID:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  check: timeout 1 sh -c 'while ps -o stat= -p "$(cat pid)" | grep "^[^Z]"; do sleep 0.05; done'
Force a stuck process to end:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  check: timeout 1 sh -c 'while ps -o stat= -p "$(cat pid)" | grep "^[^Z]"; do sleep 0.05; done'
Send a signal to a process:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  check: timeout 1 sh -c 'while ps -o stat= -p "$(cat pid)" | grep "^[^Z]"; do sleep 0.05; done'
Pause a process:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  check: timeout 1 sh -c 'until ps -o stat= -p "$(cat pid)" | grep T; do sleep 0.05; done'; kill -9 "$(cat pid)"
Resume a paused process:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done; kill -STOP $!; until ps -o stat= -p $! | grep T; do sleep 0.05; done
  check: ps -o stat= -p "$(cat pid)" | grep -v T; kill "$(cat pid)"
List the signals:
  out: HUP INT QUIT
