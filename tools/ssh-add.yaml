name: ssh-add
syntax: {bundling: true}
operands:
  - {name: FILE, description: The private keys; the usual ones in ~/.ssh if none, type: file, repeat: true}

recipes:
  - name: Add a key to the SSH agent
    also: [stop typing my key's passphrase, load a private key, remember the ssh passphrase, unlock my key for this session]
    run: ssh-add {key-file}
  - name: List the keys in the SSH agent
    also: [which ssh keys are loaded, show agent identities, is my key unlocked, fingerprints of cached keys]
    run: ssh-add -l
  - name: Remove all keys from the SSH agent
    also: [forget loaded ssh keys, clear the agent, unload identities, lock my keys again]
    run: ssh-add -D
