List the listening ports and their programs:
  setup: python3 -c "import socket, time; s = socket.create_server(('127.0.0.1', 0)); print(s.getsockname()[1], flush=True); time.sleep(20)" > port 2>&1 & until test -s port; do sleep 0.05; done
  check: grep "LISTEN.*:$(cat port) .*python"
Show what listens on one port:
  givenIn: {port: port}
  setup: python3 -c "import socket, time; s = socket.create_server(('127.0.0.1', 0)); print(s.getsockname()[1], flush=True); time.sleep(20)" > port 2>&1 & until test -s port; do sleep 0.05; done
  out: LISTEN.*python
List the established connections:
  out: Peer Address:Port
Summarise the sockets in use:
  out: '(^|\n)TCP: +\d+'
List the connections to one address:
  given: {address: '127.0.0.1'}
  out: Peer Address:Port
List the listening Unix sockets:
  out: (^|\n)Netid
