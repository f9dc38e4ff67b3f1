name: dig
syntax: {optionsFirst: false, plusOptions: true}
options:
  - {flags: [+short], description: Print only the answer's data, certain: true}
  - {flags: [+trace], description: Follow the delegation from the root servers, certain: true}
  - {flags: [+noall], description: Print nothing but the parts named after it, certain: true}
  - {flags: [+answer], description: Print the answer section, negation: +noanswer, certain: true}
  - {flags: [+stats], description: Print the timing and the server, negation: +nostats, certain: true}
  - {flags: [+recurse], description: Ask the server to find the answer, negation: +norecurse, certain: true}
  - {flags: [+tcp], description: Ask over TCP, certain: true}
  - {flags: [+dnssec], description: Ask for signatures too, certain: true}
  - flags: [+timeout=]
    description: How long to wait for each try
    value: {name: SECONDS, type: integer}
    certain: true
  - {flags: [+tries=], description: How often to try, value: {name: COUNT, type: integer}, certain: true}
operands:
  - {name: SERVER, description: The name server to ask; the system's if none, prefix: "@"}
  - {name: NAME, description: The name to look up}
  - name: TYPE
    description: The kind of record; A if none
    open: true
    choices: [A, AAAA, MX, NS, TXT, CNAME, SOA, PTR, SRV, CAA, ANY]
    matches: "^(A|AAAA|MX|NS|TXT|CNAME|SOA|PTR|SRV|CAA|ANY|AXFR|DS|DNSKEY|a|aaaa|mx|ns|txt|cname|soa|ptr|srv|any)$"

recipes:
  - name: Look up the IP address of a domain
    also: [resolve a host name, what ip does this website have, dns a record, where does a domain point]
    run: dig +short {domain}
  - name: Look up the mail servers of a domain
    also: [mx records, who handles email for a domain, check mail dns, find the mail exchanger]
    run: dig +short {domain} MX
  - name: Find the name behind an IP address
    also: [reverse dns lookup, ptr record, ip to hostname, which domain belongs to this address]
    run: dig +short -x {address}
  - name: Ask a specific DNS server
    also: [query 8.8.8.8 directly, check dns propagation, use another resolver, compare name server answers]
    run: dig @{server} {domain}
    ask: {server: {default: '1.1.1.1'}}
  - name: Look up the TXT records of a domain
    also: [check the spf record, see dkim or dmarc, domain verification entry, dns text records]
    run: dig +short {domain} TXT
  - name: Look up the name servers of a domain
    also: [ns records, who hosts the dns of a site, authoritative servers, check delegation]
    run: dig +short {domain} NS
  - name: Look up any type of DNS record
    also: [cname lookup, ipv6 aaaa record, see the ttl of a record, soa or srv query]
    run: dig +noall +answer {domain} {type}
    ask: {type: {default: A, choices: [A, AAAA, CNAME, SOA, SRV, CAA], open: true}}
  - name: Trace a DNS look-up from the root
    also: [debug name resolution, follow dns delegation step by step, why does my domain not resolve, bypass the dns cache]
    run: dig +trace {domain}
