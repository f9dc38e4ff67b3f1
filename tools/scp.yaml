name: scp
syntax: {bundling: true, optionsFirst: true}
options:
  - {flags: [-J], value: {name: HOST, list: hosts}}
  - {flags: [-o], value: OPTION, repeat: true}
  - {flags: [-P], value: {name: PORT, type: port}}
operands:
  - name: SOURCE
    description: "What to copy, here or as host:path"
    type: path
    output: true
    repeat: true
    required: true
    misreads: "^[^/]*:"
  - name: TARGET
    description: "Where to put it, here or as host:path"
    type: path
    output: true
    required: true
    misreads: "^[^/]*:"

recipes:
  - name: Copy a file to a remote machine
    also: [upload a file to a server, send a file to another computer over ssh, transfer a file to my vps, secure copy to a host]
    run: scp {file} {host}:{remote-folder}
    ask: {remote-folder: {type: text}}
  - name: Copy a file from a remote machine
    also: [download a file from a server over ssh, fetch a log from another computer, bring a remote file here, pull a file off a host]
    run: scp {host}:{remote-file} {folder}
    ask: {remote-file: {type: text}, folder: {default: .}}
  - name: Copy a folder to a remote machine
    also: [upload a directory to a server, recursive secure copy, send a whole project over ssh, transfer a folder to another computer]
    run: scp -r {folder} {host}:{remote-folder}
    ask: {remote-folder: {type: text}}
  - name: Copy a folder from a remote machine
    also: [download a directory from a server, fetch a remote folder recursively, bring a whole tree from a host, get a directory over ssh]
    run: scp -r {host}:{remote-folder} {folder}
    ask: {remote-folder: {type: text}, folder: {default: .}}
  - name: Copy a file over another SSH port
    also: [scp with a custom port, upload through port 2222, transfer to a non standard ssh port, server is not on port 22 for copying]
    run: scp -P {port} {file} {host}:{remote-folder}
    ask: {remote-folder: {type: text}}
  - name: Copy a file using a specific key
    also: [upload to ec2 with a pem file, scp with an identity file, transfer with a private key, send a file with key authentication]
    run: scp -i {key-file} {file} {user}@{host}:{remote-folder}
    ask: {remote-folder: {type: text}}
  - name: Copy a file between two servers
    also: [transfer from one remote host to another, server to server copy, relay a file through my machine, move data across two hosts]
    run: scp -3 {source-host}:{remote-file} {target-host}:{remote-folder}
    ask: {remote-file: {type: text}, remote-folder: {type: text}}
