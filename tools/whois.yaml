name: whois
recipes:
  - name: Find who owns a domain
    also: [domain registration details, when does a domain expire, is this domain name available, which registrar]
    run: whois {domain}
  - name: Find who owns an IP address
    also: [which company has this ip, abuse contact of an address, isp or network of an ip, what country is an ip from]
    run: whois {address}
