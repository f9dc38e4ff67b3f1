Show the processes that keep a drive busy:
  setup: exec 3< notes.txt; sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: sleep
Show the PID on a TCP port:
  givenIn: {port: port}
  setup: python3 -c "import socket, time; s = socket.create_server(('127.0.0.1', 0)); print(s.getsockname()[1], flush=True); time.sleep(20)" > port 2>&1 & until test -s port; do sleep 0.05; done
  out: python
Kill everything that uses a TCP port:
  skip: system
