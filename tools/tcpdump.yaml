name: tcpdump
options:
  - {flags: [-i, --interface], value: {name: INTERFACE, list: interfaces}}
operands:
  - {name: EXPRESSION, description: "Which packets to show, such as: host 192.0.2.1 and port 53", repeat: true}

recipes:
  - name: Watch the packets on an interface
    also: [sniff network traffic, live packet capture, see what goes over the wire, monitor eth0]
    run: tcpdump -n -i {interface}
    ask: {interface: {default: any}}
    description: Needs root
  - name: Capture the traffic on one port
    also: [sniff packets for port 80, are requests arriving at my port, filter a capture by port, debug a service's traffic]
    run: tcpdump -n -i {interface} port {port}
    ask: {interface: {default: any}}
    description: Needs root
  - name: Capture the traffic with one host
    also: [packets to or from an ip, filter a capture by address, watch a client's traffic, what is sent to that server]
    run: tcpdump -n -i {interface} host {host}
    ask: {interface: {default: any}}
    description: Needs root
  - name: Save a packet capture to a file
    also: [record traffic for wireshark, write a pcap, dump packets to disk, capture a number of packets]
    run: tcpdump -i {interface} -c {count} -w {output-file}
    ask: {interface: {default: any}, count: {default: '1000'}, output-file: {default: capture.pcap}}
    description: Needs root
  - name: Read a saved packet capture
    also: [open a pcap file, view recorded traffic, analyse a capture without wireshark, print packets from a dump]
    run: tcpdump -n -r {file}
  - name: Show the text inside packets
    also: [read plain http traffic, print packet payloads as ascii, see request contents on the wire, inspect unencrypted data]
    run: tcpdump -A -s 0 -i {interface} port {port}
    ask: {interface: {default: any}, port: {default: '80'}}
    description: Needs root
  - name: Watch DNS queries
    also: [which domains is this machine looking up, sniff dns traffic, capture port 53, log name lookups]
    run: tcpdump -n -i {interface} udp port 53
    ask: {interface: {default: any}}
    description: Needs root
