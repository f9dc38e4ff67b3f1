name: ping
syntax: {optionsFirst: false}
options:
  - {flags: [-I], value: {name: INTERFACE, list: interfaces}}
  - {flags: [-F], value: LABEL}
  - {flags: [-T], value: OPTION}
operands:
  - {name: DESTINATION, description: The host to reach, type: host, required: true}

recipes:
  - name: Check whether a host is reachable
    also: [is the server up, test the network connection to a machine, measure latency and packet loss, send a few echo requests]
    run: ping -c {count} {host}
    ask: {count: {default: '4'}}
  - name: Check whether the internet works
    also: [am i online, test my internet connection, is the network down, connectivity check without dns]
    run: ping -c 4 1.1.1.1
  - name: Watch a connection for drop-outs
    also: [ping continuously with timestamps, monitor an unstable link, log when the network goes down, ping at an interval]
    run: ping -D -O -i {seconds} {host}
    ask: {seconds: {default: '1'}}
  - name: Test once if a host answers, with a time limit
    also: [quick alive check for a script, single ping with a timeout, quiet reachability test, is the machine switched on]
    run: ping -q -c 1 -W {seconds} {host}
    ask: {seconds: {default: '2'}}
  - name: Test the largest packet that gets through
    also: [find the mtu, ping with a packet size, do not fragment, check jumbo frames]
    run: ping -c 3 -M do -s {size} {host}
    ask: {size: {default: '1472'}}
  - name: Ping over IPv6
    also: [test ipv6 connectivity, does ipv6 work, icmpv6 echo, reach a v6 address]
    run: ping -6 -c {count} {host}
    ask: {count: {default: '4'}}
