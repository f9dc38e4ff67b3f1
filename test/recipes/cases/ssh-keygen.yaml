all:
  given: {key-file: key, new-key-file: new}
  setup: ssh-keygen -q -t ed25519 -N '' -C old -f key
Create an SSH key:
  skip: interactive
Create an RSA key for older servers:
  check: ssh-keygen -lf new | grep '^4096.*RSA'
Forget a server's old host key:
  skip: system
Show the fingerprint of an SSH key:
  out: ^256 SHA256:\S+ old
Get the public key from a private SSH key:
  check: test "$(cat)" = "$(cat key.pub)"
Change an SSH key's passphrase:
  check: ssh-keygen -y -P 'new words' -f key; ! ssh-keygen -y -P '' -f key
  input: "new words\nnew words\n"
Create an SSH key without a passphrase:
  check: ssh-keygen -y -P '' -f new
