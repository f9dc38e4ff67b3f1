name: ssh-keyscan
recipes:
  - name: Show a server's public host keys
    also: [get the ssh host key of a machine, fetch a line for known_hosts, read a server's ssh identity, collect host keys]
    run: ssh-keyscan {host}
  - name: Add a server to known_hosts
    also: [trust a host before connecting, avoid the host key prompt in ci, preload a host key, register a server's fingerprint]
    shell: ssh-keyscan -H {host} >> ~/.ssh/known_hosts
