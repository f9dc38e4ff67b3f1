name: traceroute
options:
  - {flags: [-i, --interface], value: {name: INTERFACE, list: interfaces}}
operands:
  - {name: HOST, description: The host to reach, type: host, required: true}
  - {name: LENGTH, description: The size of each probe, type: integer}

recipes:
  - name: Show the route that packets take to a host
    also: [trace the network path, list the hops to a server, where does the connection get stuck, tracert]
    run: traceroute {host}
  - name: Trace a route without name look-ups
    also: [faster traceroute, hops as ip addresses only, numeric route trace, limit the number of hops]
    run: traceroute -n -m {count} {host}
    ask: {count: {default: '30'}}
  - name: Trace a route to a TCP port
    also: [traceroute through a firewall, trace shows only stars, tcp syn trace, which hop blocks my port]
    run: traceroute -T -p {port} {host}
    ask: {port: {default: '443'}}
    description: Needs root
