all:
  env: {GNUPGHOME: keys}
  given: {key-id: ann@example.com}
  setup: |
    mkdir -m 700 keys
    printf '%s\n' batch 'pinentry-mode loopback' 'passphrase words' 's2k-count 65536' > keys/gpg.conf
    gpg --passphrase '' --quick-generate-key 'Ann <ann@example.com>' future-default
    gpgconf --kill gpg-agent
Encrypt a file with a password:
  check: gpg -d notes.txt.gpg | cmp - notes.txt
Decrypt a file:
  given: {file: notes.txt.gpg}
  setup: gpg -c notes.txt
  check: cmp new.txt notes.txt
Encrypt a file for someone:
  check: gpg -d notes.txt.asc | cmp - notes.txt
Create a GPG key:
  skip: interactive
List the public keys in my keyring:
  out: pub .*ann@example.com
List my private GPG keys:
  out: sec +ed25519/[0-9A-F]{16}
Import a GPG key:
  given: {file: k.asc}
  setup: gpg -a --export > k.asc; rm keys/pubring.kbx
  check: gpg -k ann@example.com
Export my public GPG key:
  out: BEGIN PGP PUBLIC KEY
Back up my private GPG key:
  check: grep 'PGP PRIVATE KEY' new.txt
Verify a file's signature:
  given: {signature-file: notes.txt.sig}
  setup: gpg -b notes.txt
  out: Good signature
Sign a file with GPG:
  check: gpg --verify notes.txt.asc notes.txt
Show a GPG key's fingerprint:
  out: ([0-9A-F]{4} +){9}
Fetch a key from a key server:
  skip: network
Convert a key for an apt repository:
  given: {file: k.asc}
  setup: gpg -a --export > k.asc
  check: gpg --export | cmp - new.txt
Delete a public key from my keyring:
  skip: interactive
