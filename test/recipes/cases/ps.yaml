List all running processes:
  check: grep -E "^USER +PID|ps aux" | wc -l | grep -v "^[01]$"
Show the processes that use the most memory:
  given: {count: '3'}
  out: ^USER[^\n]*\n[^\n]+\n[^\n]+\n$
Show the processes that use the most CPU:
  given: {count: '3'}
  out: ^USER[^\n]*\n[^\n]+\n[^\n]+\n$
Show the processes of one program:
  given: {process: ps}
  out: ps -f -C ps
List the processes of one user:
  givenIn: {user: user}
  setup: id -un > user
  check: grep "ps -f -u"
Show the details of a process by its PID:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: sleep 20
Show how long a process has been running:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: ELAPSED.* 00:\d\d sleep
List the processes with their children indented:
  check: grep -F " \_ "
List the threads of a process:
  givenIn: {pid: pid}
  setup: sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: SPID.*sleep
List processes with chosen columns:
  out: PID +PPID +USER +RSS
Find zombie processes:
  out: ^STAT +PID +PPID
  not: \n[RS]
