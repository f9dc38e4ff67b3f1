name: nslookup
operands:
  - {name: NAME, description: The name or address to look up; a prompt opens if none}
  - {name: SERVER, description: The name server to ask}

recipes:
  - name: Ask DNS about a name
    also: [name server lookup, test that dns is working, which dns server answers me, check a dns entry]
    run: nslookup {domain}
  - name: Ask a chosen name server about a name
    also: [nslookup against another server, test an internal dns server, query a given resolver, check a record at its source]
    run: nslookup {domain} {server}
