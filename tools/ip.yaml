name: ip
syntax: {optionsFirst: true}
commands:
  - name: address
    aliases: [addr, a]
    commands:
      - name: show
        aliases: [list, ls, sh, s]
        syntax: {optionsFirst: false, place: last}
        options: &filter
          - {flags: [dev], description: Only this interface, value: {name: INTERFACE, list: interfaces}, certain: true}
          - {flags: [up], description: Only interfaces that are up, certain: true}
        operands: &interface
          - {name: INTERFACE, description: Only this interface, list: interfaces}
      - name: add
        syntax: {optionsFirst: false, place: last}
        options: &address
          - {flags: [dev], description: The interface, value: {name: INTERFACE, list: interfaces}, certain: true}
        operands: &prefix
          - {name: ADDRESS, description: "The address and its prefix length, such as 192.0.2.5/24", required: true}
      - name: delete
        syntax: {optionsFirst: false, place: last}
        options: *address
        operands: *prefix
  - name: link
    aliases: [l]
    commands:
      - name: show
        aliases: [list, ls, sh]
        syntax: {optionsFirst: false, place: last}
        options: *filter
        operands: *interface
      - name: set
        syntax: {optionsFirst: false, place: last}
        options:
          - {flags: [dev], description: The interface, value: {name: INTERFACE, list: interfaces}, certain: true}
          - {flags: [up], description: Turn it on, certain: true}
          - {flags: [down], description: Turn it off, certain: true}
          - {flags: [mtu], description: The largest packet, value: {name: BYTES, type: integer}, certain: true}
          - {flags: [address], description: Its hardware address, value: MAC, certain: true}
        operands:
          - {name: INTERFACE, description: The interface, list: interfaces, unless: [dev]}
  - name: route
    aliases: [ro, r]
    commands:
      - name: show
        aliases: [list, ls, sh, s]
        syntax: {optionsFirst: false, place: last}
        options:
          - flags: [dev]
            description: Only routes through this interface
            value: {name: INTERFACE, list: interfaces}
            certain: true
          - {flags: [table], description: "This routing table, or all", value: TABLE, certain: true}
        operands:
          - {name: PREFIX, description: "Only this network, or default"}
      - name: add
        syntax: {optionsFirst: false, place: last}
        options: &route
          - {flags: [via], description: The router to send through, value: GATEWAY, certain: true}
          - flags: [dev]
            description: The interface to send on
            value: {name: INTERFACE, list: interfaces}
            certain: true
          - flags: [metric]
            description: "Among equal routes, the lowest wins"
            value: {name: NUMBER, type: integer}
            certain: true
          - {flags: [table], description: The routing table, value: TABLE, certain: true}
        operands: &network
          - {name: PREFIX, description: "The network, such as 192.0.2.0/24, or default", required: true}
      - name: delete
        syntax: {optionsFirst: false, place: last}
        options: *route
        operands: *network
  - {name: neighbour, aliases: [neighbor, neigh, n]}

recipes:
  - name: Show my IP addresses
    also: [what is my local ip, list network interfaces with addresses, ifconfig replacement, find this computer's lan address]
    run: ip -br address show
  - name: Show the routing table
    also: [what is my default gateway, find the router's address, list network routes, where does traffic go]
    run: ip route
  - name: List network cards and MAC addresses
    also: [find my mac address, is the interface up, hardware address of ethernet or wifi, names of network adapters]
    run: ip link show
  - name: Show the details of one interface
    also: [ip address of eth0, netmask of a network card, inspect one adapter, ipv4 and ipv6 of an interface]
    run: ip address show dev {interface}
  - name: Bring a network interface up
    also: [enable a network card, turn on eth0, activate an adapter, link is down]
    run: ip link set {interface} up
    description: Needs root
  - name: Take a network interface down
    also: [disable a network card, turn off wifi or ethernet, deactivate an adapter, disconnect an interface]
    run: ip link set {interface} down
    description: Needs root
    danger: Cuts every connection on that interface
  - name: Add an IP address to an interface
    also: [set a static ip temporarily, assign an address, give a card a second ip, configure an ip by hand]
    run: ip address add {cidr} dev {interface}
    description: Needs root
  - name: Remove an IP address from an interface
    also: [unassign an address, delete a secondary ip, drop an ip alias, take an address off a card]
    run: ip address del {cidr} dev {interface}
    description: Needs root
    danger: Cuts the connections that use the address
  - name: Set the default gateway
    also: [add a default route, network is unreachable, route traffic through a router, configure the gateway]
    run: ip route add default via {gateway}
    description: Needs root
  - name: Add a route to a network
    also: [static route, reach a subnet via a gateway, send a range through the vpn, new routing entry]
    run: ip route add {cidr} via {gateway}
    description: Needs root
  - name: Show which route an address would take
    also: [which interface reaches this ip, what source address is used, does traffic go over the vpn, test the routing decision]
    run: ip route get {address}
  - name: Show the ARP table
    also: [mac addresses of neighbours, ip to mac mapping, recently seen lan devices, neighbour cache]
    run: ip neighbour show
  - name: Show traffic and error counts per interface
    also: [bytes sent and received, dropped packets on a card, network interface statistics, rx and tx counters]
    run: ip -s link
  - name: Change the MTU of an interface
    also: [set the packet size, enable jumbo frames, lower the mtu for a vpn, maximum transmission unit]
    run: ip link set {interface} mtu {size}
    ask: {size: {default: '1500'}}
    description: Needs root
