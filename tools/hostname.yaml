name: hostname
recipes:
  - name: Show this computer's name
    also: [what is my hostname, name of this machine, which server am i on, print the host name]
    run: hostname
  - name: Print just this machine's IP addresses
    also: [my ip in one line, private ip for a script, short list of local addresses, internal ip only]
    run: hostname -I
  - name: Show the fully qualified domain name
    also: [fqdn of this server, full host name with domain, long machine name, dns name of this host]
    run: hostname -f
