name: nc
operands:
  - {name: HOST, description: "The host to connect to, or with -l the address to listen on", type: host}
  - {name: PORT, description: "The port, or a range such as 20-30"}

recipes:
  - name: Check whether a remote port is open
    also: [test a tcp connection to a host and port, is the firewall blocking a port, can i reach the database port, telnet replacement]
    run: nc -z -v -w {seconds} {host} {port}
    ask: {seconds: {default: '3'}}
  - name: Listen on a port
    also: [start a simple tcp server, wait for an incoming connection, netcat listener, see what a client sends]
    run: nc -l {port}
  - name: Talk to a TCP service by hand
    also: [open a raw socket connection, type commands to an smtp server, netcat client, read a service banner]
    run: nc {host} {port}
  - name: Check a UDP port
    also: [test udp connectivity, probe a syslog or dns port, send a udp packet, is udp getting through]
    run: nc -u -z -v {host} {port}
  - name: Send a file to a listening port
    also: [transfer a file with netcat, push raw data over tcp, quick copy over the lan without ssh, stream a file to a socket]
    shell: nc -N {host} {port} < {file}
  - name: Receive a file on a port
    also: [save incoming netcat data, accept a raw file transfer, write a tcp stream to disk, listen and store]
    shell: nc -l {port} > {output-file}
