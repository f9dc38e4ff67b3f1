all:
  given: {certificate: cert.pem, key-file: key.pem, new-key-file: new.key, new-certificate: new.pem, domain: new.example, request-file: req.csr}
  setup: |
    openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -days 10 -subj /CN=old.example -addext subjectAltName=DNS:alt.example
    openssl req -new -key key.pem -subj /CN=asked.example -out req.csr
Show the contents of a certificate:
  out: 'Subject: CN ?= ?old.example'
Create a self-signed certificate:
  check: openssl x509 -in new.pem -noout -text | grep DNS:new.example
Generate a random password:
  out: ^[\w+/]{32}\n$
Check when a website's certificate expires:
  skip: network
Test a TLS connection to a server:
  skip: network
Show when a certificate file expires:
  out: notAfter=
Create a key and a signing request:
  check: openssl req -in request.csr -noout -subject | grep new.example
Show the contents of a signing request:
  out: asked.example
Generate random hexadecimal text:
  out: ^[0-9a-f]{64}\n$
Generate an RSA private key:
  check: openssl rsa -in new.key -check -noout
Generate an elliptic curve key:
  check: grep 'EC PRIVATE' new.key
Extract the public key of a PEM key:
  out: BEGIN PUBLIC KEY
Remove the passphrase from a PEM key:
  given: {key-file: locked.pem}
  setup: openssl pkey -in key.pem -aes256 -passout pass:words -out locked.pem
  check: cmp key.pem new.key
  input: "words\n"
Encrypt a file with AES:
  check: openssl enc -d -aes-256-cbc -pbkdf2 -pass pass:words -in new.txt | cmp - notes.txt
  input: "words\nwords\n"
Decrypt an AES-encrypted file:
  given: {file: n.enc}
  setup: openssl enc -aes-256-cbc -pbkdf2 -pass pass:words -in notes.txt -out n.enc
  check: cmp new.txt notes.txt
  input: "words\n"
Verify a certificate against a CA:
  given: {ca-certificate: cert.pem}
  lines: 'cert.pem: OK'
List the names that a certificate covers:
  out: DNS:alt.example
Show a certificate's fingerprint:
  out: Fingerprint=(\w\w:){31}
Convert a DER certificate to PEM:
  given: {certificate: c.der}
  setup: openssl x509 -in cert.pem -outform DER -out c.der
  check: cmp cert.pem new.pem
Convert a PEM certificate to DER:
  check: openssl x509 -inform DER -in new.pem | cmp - cert.pem
Bundle a key and certificate as PFX:
  check: openssl pkcs12 -in bundle.pfx -passin pass:words -nodes | grep old.example
  input: "words\nwords\n"
Extract the key and certificate from a PFX:
  given: {file: b.pfx}
  setup: openssl pkcs12 -export -inkey key.pem -in cert.pem -passout pass:words -out b.pfx
  check: grep 'BEGIN PRIVATE' new.txt
  input: "words\n"
Sign a request with my own CA:
  given: {ca-certificate: cert.pem}
  check: openssl verify -CAfile cert.pem new.pem
Check that a key belongs to a certificate:
  lines: They match
Save a website's certificate to a file:
  skip: network
Test a mail server's STARTTLS:
  skip: network
Sign a file with a PEM key:
  check: openssl dgst -sha256 -prverify key.pem -signature new.txt notes.txt
Compute the HMAC of a file:
  given: {secret: k}
  out: ^HMAC-SHA2?-?256\(notes.txt\)= [0-9a-f]{64}
Hash a password for /etc/shadow:
  out: \$6\$
  input: "words\nwords\n"
