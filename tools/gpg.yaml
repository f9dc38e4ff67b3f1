name: gpg
options:
  - {flags: [--passphrase], value: {name: PASSPHRASE, type: secret}}
operands:
  - name: ARGUMENT
    description: The files or the keys that the command is about
    type: path
    output: true
    repeat: true

recipes:
  - name: Encrypt a file with a password
    also: [password protect a document, lock a file with a passphrase, keep a file secret, symmetric gpg encryption]
    run: gpg -c {file}
  - name: Decrypt a file
    also: [open a gpg file, read a pgp message, unlock an encrypted document, decode an asc file]
    run: gpg -o {output-file} -d {file}
  - name: Encrypt a file for someone
    also: [use a recipient's public key, send a pgp encrypted file, only one person can read it, asymmetric encryption]
    run: gpg -e -a -r {key-id} {file}
  - name: Create a GPG key
    also: [generate a pgp key pair, new key for signing commits, set up gnupg, make an email encryption key]
    run: gpg --full-generate-key
  - name: List the public keys in my keyring
    also: [show gpg keys, whose pgp keys do i have, imported keys, keyring contents]
    run: gpg -k
  - name: List my private GPG keys
    also: [find my gpg key id, secret keys, which key do i sign git commits with, long key id]
    run: gpg -K --keyid-format long
  - name: Import a GPG key
    also: [add someone's public key, load a pgp key from a file, restore my key backup, put a key in the keyring]
    run: gpg --import {file}
  - name: Export my public GPG key
    also: [share my pgp key, armored key for github, print a public key block, send someone my key]
    run: gpg -a --export {key-id}
  - name: Back up my private GPG key
    also: [export a secret key, move my pgp key to another computer, save my signing key, copy of my private keyring]
    run: gpg -a -o {output-file} --export-secret-keys {key-id}
  - name: Verify a file's signature
    also: [check a download with its sig or asc, is this release authentic, validate a pgp signature, was the file tampered with]
    run: gpg --verify {signature-file} {file}
  - name: Sign a file with GPG
    also: [make a detached signature, sign a release, create an asc signature, pgp sign a document]
    run: gpg -a -b {file}
  - name: Show a GPG key's fingerprint
    also: [confirm a pgp key's identity, compare key fingerprints, full key id, check a key before trusting it]
    run: gpg --fingerprint {key-id}
  - name: Fetch a key from a key server
    also: [no_pubkey error, download a pgp key by id, receive a public key, can't check signature no public key]
    run: gpg --keyserver {server} --recv-keys {key-id}
    ask: {server: {default: keyserver.ubuntu.com}}
  - name: Convert a key for an apt repository
    also: [dearmor a key, asc to binary keyring, apt-key is deprecated, make a signed-by keyring]
    run: gpg -o {output-file} --dearmor {file}
  - name: Delete a public key from my keyring
    also: [remove a gpg key, forget someone's pgp key, clean up the keyring, drop an expired key]
    run: gpg --delete-keys {key-id}
    danger: Removes the key
