Find what is using a port:
  givenIn: {port: port}
  setup: python3 -c "import socket, time; s = socket.create_server(('127.0.0.1', 0)); print(s.getsockname()[1], flush=True); time.sleep(20)" > port 2>&1 & until test -s port; do sleep 0.05; done
  out: python.*LISTEN
Find who has a file open:
  setup: exec 3< notes.txt; sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: sleep.*notes.txt
List the files that a process has open:
  givenIn: {pid: pid}
  setup: exec 3< notes.txt; sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: 3r.*notes.txt
Stop whatever is using a port:
  skip: system
List the programs with network connections:
  setup: python3 -c "import socket, time; s = socket.create_server(('127.0.0.1', 0)); print(s.getsockname()[1], flush=True); time.sleep(20)" > port 2>&1 & until test -s port; do sleep 0.05; done
  out: python.*LISTEN
Find deleted files that still take up space:
  setup: exec 3< notes.txt; sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done; rm notes.txt
  out: notes.txt \(deleted\)
Find who is using a folder:
  given: {folder: dest}
  setup: cd dest; sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: sleep.*dest
  status: 1
List the files that a user has open:
  givenIn: {user: user}
  setup: id -un > user; exec 3< notes.txt; sleep 20 > /dev/null 2>&1 & echo $! > pid; until grep -q sleep /proc/$!/comm; do sleep 0.05; done
  out: sleep[^\n]*notes.txt
