all:
  skip: system
List the firewall rules:
  skip: unavailable
List the NAT rules:
  skip: unavailable
