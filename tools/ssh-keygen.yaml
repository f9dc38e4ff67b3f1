name: ssh-keygen
syntax: {bundling: true}
options:
  - {flags: [-N], value: {name: PASSPHRASE, type: secret}}
  - {flags: [-P], value: {name: PASSPHRASE, type: secret}}
  - {flags: [-f], value: {name: FILE, type: file, output: true}}
  - {flags: [-R], value: {name: HOST, list: hosts}}
  - {flags: [-F], value: {name: HOST, list: hosts}}
operands:
  - {name: FILE, description: The keys or files to sign or revoke, type: file, repeat: true}

recipes:
  - name: Create an SSH key
    also: [generate a key pair, make a key for github, new ed25519 key, set up public and private keys for login]
    run: ssh-keygen -t ed25519 -C {comment}
  - name: Create an RSA key for older servers
    also: [generate a 4096 bit ssh key, make id_rsa, rsa key pair for login, legacy ssh key]
    run: ssh-keygen -t rsa -b 4096 -f {new-key-file}
  - name: Forget a server's old host key
    also: [remote host identification has changed, remove an entry from known_hosts, host key verification failed, server was reinstalled]
    run: ssh-keygen -R {host}
  - name: Show the fingerprint of an SSH key
    also: [identify a key, sha256 hash of a public key, which key is this, key type and length]
    run: ssh-keygen -l -f {key-file}
  - name: Get the public key from a private SSH key
    also: [lost my pub file, regenerate the public half, derive a public key from a pem, print my ssh public key]
    run: ssh-keygen -y -f {key-file}
  - name: Change an SSH key's passphrase
    also: [remove the password from my key, add a passphrase to a private key, protect an existing key, new key password]
    run: ssh-keygen -p -f {key-file}
  - name: Create an SSH key without a passphrase
    also: [deploy key for ci, generate a key non interactively, key for automation, passwordless key file]
    run: ssh-keygen -t ed25519 -N '' -f {new-key-file}
