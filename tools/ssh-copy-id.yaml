name: ssh-copy-id
operands:
  - {name: DESTINATION, description: "The host that gets your key, or user@host", list: hosts, required: true}

recipes:
  - name: Set up login without a password
    also: [copy my public key to a server, add my key to authorized_keys, passwordless ssh, install an ssh key on a remote host]
    run: ssh-copy-id {user}@{host}
  - name: Install one specific key on a server
    also: [authorize a chosen public key, push a pub file to a host on another port, deploy a new ssh key, give a key access to a server]
    run: ssh-copy-id -i {key-file} -p {port} {user}@{host}
    ask: {port: {default: '22'}}
