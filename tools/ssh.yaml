name: ssh
# ssh reads options after the destination too, up to the first word of the command.
syntax: {bundling: true, optionsFirst: false}
options:
  - {flags: [-B], value: {name: INTERFACE, list: interfaces}}
  - {flags: [-b], value: ADDRESS}
  - {flags: [-c], value: CIPHERS}
  - {flags: [-D], value: "[ADDRESS:]PORT", repeat: true}
  - {flags: [-E], value: {name: FILE, type: file, output: true}}
  - {flags: [-e], value: CHARACTER}
  - {flags: [-F], value: {name: CONFIGFILE, type: file}}
  - {flags: [-I], value: LIBRARY}
  - {flags: [-i], value: {name: FILE, type: file}, repeat: true}
  - {flags: [-J], value: {name: HOST, list: hosts}}
  - {flags: [-L], value: "[ADDRESS:]PORT:HOST:PORT", repeat: true}
  - {flags: [-l], value: USER}
  - {flags: [-m], value: MACS}
  - {flags: [-O], value: COMMAND}
  - {flags: [-o], value: OPTION, repeat: true}
  - {flags: [-p], value: {name: PORT, type: port}}
  - {flags: [-Q], value: QUERY}
  - {flags: [-R], value: "[ADDRESS:]PORT:HOST:PORT", repeat: true}
  - {flags: [-S], value: SOCKET}
  - {flags: [-W], value: "HOST:PORT"}
  - {flags: [-w], value: TUNNEL}
operands:
  - name: DESTINATION
    description: "The host to log in to, or user@host"
    list: hosts
    required: true
    unless: [-V, -Q]
  - {name: COMMAND, description: What to run there instead of a login shell, runs: shell, repeat: true}

recipes:
  - name: Log in to a remote machine
    also: [connect to a server, open a shell on another computer, remote login as a user, access my vps or raspberry pi]
    run: ssh {user}@{host}
  - name: Log in with a specific key
    also: [connect using a private key file, use a pem file to reach an ec2 instance, choose the identity file, permission denied publickey]
    run: ssh -i {key-file} {user}@{host}
  - name: Connect to a server on another port
    also: [ssh on a non standard port, log in through port 2222, server does not listen on 22, custom ssh port]
    run: ssh -p {port} {user}@{host}
  - name: Run a command on a remote machine
    also: [execute something on a server without logging in, remote command, one off command over ssh, get output from another computer]
    run: ssh {host} {command}
    ask: {command: {repeat: true}}
  - name: Forward a local port to a remote service
    also: [ssh tunnel, reach a remote database on localhost, local port forwarding, open a server's web app in my browser]
    run: ssh -N -L {local-port}:localhost:{remote-port} {host}
  - name: Expose a local port on a remote machine
    also: [reverse tunnel, remote port forwarding, let a server reach my laptop, share my dev server from behind nat]
    run: ssh -N -R {remote-port}:localhost:{local-port} {host}
  - name: Connect through a jump host
    also: [go via a bastion, proxyjump, hop through a gateway server, reach a machine on a private network]
    run: ssh -J {jump-host} {host}
  - name: Start a SOCKS proxy through a server
    also: [browse the web through ssh, dynamic port forwarding, poor man's vpn, tunnel browser traffic]
    run: ssh -N -D {port} {host}
    ask: {port: {default: '1080'}}
  - name: Debug a failing SSH connection
    also: [why can't i log in to the server, verbose ssh output, see which key is offered, troubleshoot ssh authentication]
    run: ssh -v {host}
  - name: Open remote graphical programs here
    also: [x11 forwarding, run a gui app over ssh, show a server's windows on my screen, cannot open display]
    run: ssh -X {host}
  - name: Use my local keys on the remote machine
    also: [forward the ssh agent, git pull on a server with my key, agent forwarding, carry credentials to the next hop]
    run: ssh -A {host}
    description: Root on that machine can use your keys while you are connected
  - name: Keep an idle SSH session alive
    also: [ssh keeps disconnecting, broken pipe after inactivity, send keepalives, stop the connection timing out]
    run: ssh -o ServerAliveInterval={seconds} {host}
    ask: {seconds: {default: '60'}}
  - name: Run an interactive program remotely
    also: [force a terminal over ssh, sudo needs a tty, run top on a server, allocate a pseudo terminal]
    run: ssh -t {host} {command}
    ask: {command: {repeat: true}}
  - name: Keep a tunnel open in the background
    also: [detached port forward, background ssh tunnel, reach a third machine via a server, forward a port without a shell]
    run: ssh -f -N -L {local-port}:{target-host}:{remote-port} {host}
  - name: Log in with a password instead of a key
    also: [force password authentication, too many authentication failures, skip my ssh keys, disable public key login once]
    run: ssh -o PubkeyAuthentication=no {user}@{host}
  - name: Accept a new server's host key unasked
    also: [skip the authenticity of host prompt, strict host key checking, first connection in a script, trust on first use]
    run: ssh -o StrictHostKeyChecking=accept-new {host}
  - name: Test my SSH key with GitHub
    also: [check git ssh access, does github accept my key, verify ssh authentication to a git host, which github account is my key]
    run: ssh -T git@github.com
  - name: Run a local script on a remote machine
    also: [execute my shell script on a server, pipe a script over ssh, run a bash file remotely without copying it, send commands from a file to a host]
    shell: ssh {host} sh -s < {script}
  - name: Show the SSH settings used for a host
    also: [print the effective ssh config, which user and key does this alias use, check my ssh config file, resolve a host alias]
    run: ssh -G {host}
