List listening ports with netstat:
  setup: python3 -c "import socket, time; s = socket.create_server(('127.0.0.1', 0)); print(s.getsockname()[1], flush=True); time.sleep(20)" > port 2>&1 & until test -s port; do sleep 0.05; done
  check: grep ":$(cat port) .*LISTEN.*python"
List all network connections:
  setup: python3 -c "import socket, time; s = socket.create_server(('127.0.0.1', 0)); print(s.getsockname()[1], flush=True); time.sleep(20)" > port 2>&1 & until test -s port; do sleep 0.05; done
  check: grep ":$(cat port) .*LISTEN"
Show the kernel's routes with netstat:
  out: Kernel IP routing table
