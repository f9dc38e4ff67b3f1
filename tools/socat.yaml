name: socat
recipes:
  - name: Relay a local port to another host
    also: [tcp proxy, redirect a port without ssh, simple port forwarder, bridge two sockets]
    run: socat TCP-LISTEN:{local-port},fork,reuseaddr TCP:{host}:{remote-port}
  - name: Talk to a Unix socket
    also: [connect to a sock file, send text to a domain socket, query a local daemon's socket, interactive unix socket client]
    run: socat - UNIX-CONNECT:{socket-path}
