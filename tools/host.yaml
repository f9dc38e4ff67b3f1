name: host
operands:
  - {name: NAME, description: The name or address to look up, required: true}
  - {name: SERVER, description: The name server to ask}

recipes:
  - name: Resolve a name or an address quickly
    also: [simple dns lookup, hostname to ip, does this domain resolve, addresses of a site]
    run: host {domain}
  - name: Query one kind of DNS record
    also: [host lookup by record type, short mx or txt answer, show ns entries briefly, plain dns query]
    run: host -t {type} {domain}
    ask: {type: {default: MX, choices: [MX, A, AAAA, NS, TXT, CNAME], open: true}}
