all:
  skip: system
Show my IP addresses:
  out: (^|\n)lo .*127\.0\.0\.1
Show the routing table:
  skip: unavailable
List network cards and MAC addresses:
  out: link.loopback 00:00
Show the details of one interface:
  given: {interface: lo}
  out: inet 127\.0\.0\.1
Show which route an address would take:
  given: {address: '127.0.0.1'}
  out: dev lo
Show the ARP table:
  skip: unavailable
Show traffic and error counts per interface:
  out: 'RX: +bytes'
