name: iptables
options:
  - {flags: [-A, --append], value: CHAIN}
  - {flags: [-C, --check], value: CHAIN}
  - {flags: [-D, --delete], value: CHAIN}
  - {flags: [-I, --insert], value: CHAIN}
  - {flags: [-P, --policy], value: {name: CHAIN TARGET, count: 2}}
  - flags: [-p, --protocol]
    description: The protocol of the packet
    value: {name: PROTOCOL, open: true, choices: [tcp, udp, icmp]}
    certain: true
  - flags: [--dport]
    description: The port that it goes to; needs -p tcp or -p udp before it
    value: PORT
    place: last
    certain: true
  - flags: [--to-ports]
    description: The port to redirect to; needs -j REDIRECT before it
    value: PORT
    place: last
    certain: true
  - flags: [-F, --flush]
    value: {name: CHAIN, optional: true, nextWord: true}
    danger: Deletes every rule of the chain or table
  - {flags: [-L, --list], value: {name: CHAIN, optional: true, nextWord: true}}
  - {flags: [-S, --list-rules], value: {name: CHAIN, optional: true, nextWord: true}}
  - {flags: [-i, --in-interface], value: {name: INTERFACE, list: interfaces}}
  - {flags: [-o, --out-interface], value: {name: INTERFACE, list: interfaces}}
operands:
  - {name: RULE, description: The number of the rule in its chain, type: integer, when: [-D, -I]}

recipes:
  - name: List the firewall rules
    also: [show iptables rules with line numbers, what does the firewall block, view chains and packet counters, check firewall settings]
    run: iptables -L -n -v --line-numbers
    description: Needs root
  - name: Open a port in the firewall
    also: [allow incoming tcp connections, let traffic in on a port, accept rule, unblock a port]
    run: iptables -I INPUT -p tcp --dport {port} -j ACCEPT
    description: Needs root
  - name: Block an IP address
    also: [ban an attacker, drop all traffic from a host, blacklist an ip in the firewall, deny a source address]
    run: iptables -I INPUT -s {address} -j DROP
    description: Needs root
    danger: Cuts every connection from that address, yours too if it is your own
  - name: Close a port in the firewall
    also: [block incoming traffic to a port, drop connections to a service, deny a tcp port, stop outside access to a port]
    run: iptables -I INPUT -p tcp --dport {port} -j DROP
    description: Needs root
    danger: Cuts connections to that port, which can lock you out
  - name: Delete a firewall rule by its number
    also: [remove an iptables rule, undo a firewall entry, unban an address, take a line out of a chain]
    run: iptables -D {chain} {rule-number}
    ask: {chain: {default: INPUT}}
    description: Needs root
    danger: Removes the rule
  - name: List the NAT rules
    also: [show port redirections, view the nat table, see masquerade and dnat, which ports are forwarded by the firewall]
    run: iptables -t nat -L -n -v
    description: Needs root
  - name: Redirect one port to another
    also: [send port 80 to 8080, firewall port redirect, prerouting rule, serve a low port without root]
    run: iptables -t nat -A PREROUTING -p tcp --dport {port} -j REDIRECT --to-ports {target-port}
    description: Needs root
  - name: Remove all firewall rules
    also: [flush iptables, reset the firewall, clear every chain, start the rules from scratch]
    run: iptables -F
    description: Needs root
    danger: Removes every filter rule; with a DROP policy this locks you out
