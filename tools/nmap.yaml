name: nmap
# Scan types are words of two letters, and -sS -sV is not -sSV.
syntax: {bundling: false, attachedValues: true, optionsFirst: false}
options:
  - {flags: [-p], value: PORTS}
  - {flags: [-e], value: {name: INTERFACE, list: interfaces}}
  - {flags: [-PS], value: {name: PORTS, optional: true, glued: true}}
  - {flags: [-PA], value: {name: PORTS, optional: true, glued: true}}
  - {flags: [-PU], value: {name: PORTS, optional: true, glued: true}}
  - {flags: [-oX], value: {name: FILE, type: file, output: true}}
  - {flags: [-oG], value: {name: FILE, type: file, output: true}}
  - {flags: [-oN], value: {name: FILE, type: file, output: true}}
  - {flags: [-f]}
  - {flags: [--mtu], description: Split packets into fragments of this size, value: {name: BYTES, type: integer}}
operands:
  - {name: TARGET, description: "Hosts, addresses or networks such as 192.0.2.0/24", repeat: true}

recipes:
  - name: Scan a host for open ports
    also: [port scan a server, which ports are open on another machine, what does my server expose, audit a host from outside]
    run: nmap {host}
  - name: Find the devices on my network
    also: [who is on my wifi, discover hosts on the lan, ping sweep a subnet, find the ip of my raspberry pi or printer]
    run: nmap -sn {network}
    ask: {network: {default: 192.168.1.0/24}}
  - name: Scan chosen ports of a host
    also: [check a range of ports, scan only 80 and 443, is a port filtered or closed, probe specific ports]
    run: nmap -p {port-list} {host}
    ask: {port-list: {default: '22,80,443'}}
  - name: Scan all 65535 ports
    also: [full port scan, every tcp port of a server, find a service on an unusual port, complete fast scan]
    run: nmap -p- -T4 {host}
  - name: Detect the services and versions on a host
    also: [what software listens on a remote port, service fingerprinting, which version does the server run, identify remote daemons]
    run: nmap -sV {host}
  - name: Guess the operating system of a host
    also: [os detection, is that machine windows or linux, fingerprint a remote device, identify an unknown device]
    run: nmap -O {host}
    description: Needs root
  - name: Scan a host that ignores ping
    also: [host seems down, skip host discovery, scan behind a firewall that blocks icmp, treat the target as online]
    run: nmap -Pn {host}
  - name: Scan the UDP ports of a host
    also: [find open udp services, check snmp or dns from outside, udp scan, most common udp ports]
    run: nmap -sU --top-ports {count} {host}
    ask: {count: {default: '50'}}
    description: Needs root
  - name: List the TLS ciphers that a server offers
    also: [which tls versions are supported, find weak ciphers, audit ssl configuration, is tls 1.0 enabled]
    run: nmap --script ssl-enum-ciphers -p {port} {host}
    ask: {port: {default: '443'}}
