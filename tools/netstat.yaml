name: netstat
operands: []

recipes:
  - name: List listening ports with netstat
    also: [netstat open ports with pid, classic list of servers, programs waiting for connections, tcp and udp listeners]
    run: netstat -tulpn
  - name: List all network connections
    also: [every socket with its state, netstat all numeric, see close_wait and time_wait, incoming and outgoing connections]
    run: netstat -an
  - name: Show the kernel's routes with netstat
    also: [netstat routing table, numeric route list, gateway the old way, route print]
    run: netstat -rn
