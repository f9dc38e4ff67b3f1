name: ss
operands:
  - {name: FILTER, description: "Which sockets to show, such as: state established dport = :443", repeat: true}

recipes:
  - name: List the listening ports and their programs
    also: [which ports are open on this machine, what services are listening, show tcp and udp servers, local open sockets]
    run: ss -tulpn
  - name: Show what listens on one port
    also: [is anything listening on port 3000, check if a local port is free, is my server bound to its port, socket on a given port]
    run: ss -ltnp sport = :{port}
  - name: List the established connections
    also: [who is connected to my server, active tcp connections, current network sessions with processes, what is my computer talking to]
    run: ss -tnp state established
  - name: Summarise the sockets in use
    also: [how many connections are open, count tcp sockets, socket statistics, number in time wait]
    run: ss -s
  - name: List the connections to one address
    also: [sockets to a remote ip, am i connected to that server, filter connections by peer, sessions with one client]
    run: ss -tn dst {address}
  - name: List the listening Unix sockets
    also: [show domain sockets, find a daemon's sock file, local ipc sockets, which program owns a socket file]
    run: ss -xlp
