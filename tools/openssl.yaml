name: openssl
syntax: {optionsFirst: true}
commands:
  - name: enc
    options:
      - {flags: [-k], value: {name: PASSWORD, type: secret}}
      - {flags: [-K], value: {name: KEY, type: secret}}
      - {flags: [-pass], value: {name: SOURCE, type: secret}}
      - {flags: [-aes-256-cbc], description: Use AES with a 256-bit key in CBC mode, certain: true}
    operands: []
  - name: passwd
    operands:
      - {name: PASSWORD, description: The passwords to hash; they are asked for if none, type: secret, repeat: true}
  - name: dgst
    options:
      - {flags: [-hmac], value: {name: KEY, type: secret}}
      - {flags: [-sha256], description: Use the SHA-256 digest, certain: true}
    operands:
      - {name: FILE, description: What to hash; stdin if none, type: file, repeat: true}
  - {name: rand, operands: [{name: COUNT, description: How many bytes, type: integer, required: true}]}
  - {name: req, operands: []}
  - {name: x509, options: [{flags: [-sha256], description: Use the SHA-256 digest, certain: true}], operands: []}
  - {name: s_client, operands: [{name: "HOST:PORT", description: "The server, unless -connect names it"}]}

recipes:
  - name: Show the contents of a certificate
    also: [read a pem or crt file, decode an x509 certificate, who issued this cert, inspect an ssl certificate file]
    run: openssl x509 -in {certificate} -noout -text
  - name: Create a self-signed certificate
    also: [https cert for localhost, generate a test tls certificate and key, ssl for development, make my own certificate]
    run: openssl req -x509 -newkey rsa:2048 -nodes -keyout {new-key-file} -out {new-certificate} -days {days} -subj /CN={domain} -addext subjectAltName=DNS:{domain}
    ask: {new-key-file: {default: key.pem}, new-certificate: {default: cert.pem}, days: {default: '365'}, domain: {default: localhost}}
  - name: Generate a random password
    also: [make a strong password, random string, create a secret key in base64, secure passphrase generator]
    run: openssl rand -base64 {byte-count}
    ask: {byte-count: {default: '24'}}
  - name: Check when a website's certificate expires
    also: [ssl expiry date of a domain, is the https cert of my site still valid, tls validity of a live server, when to renew a site's certificate]
    shell: openssl s_client -connect {host}:{port} -servername {host} < /dev/null 2> /dev/null | openssl x509 -noout -dates
    ask: {port: {default: '443'}}
  - name: Test a TLS connection to a server
    also: [debug an ssl handshake, see a site's certificate chain, which cipher is negotiated, check https from the terminal]
    run: openssl s_client -connect {host}:{port} -showcerts
    ask: {port: {default: '443'}}
  - name: Show when a certificate file expires
    also: [validity dates of a pem, is this cert expired, not after date, end date of a crt]
    run: openssl x509 -in {certificate} -noout -dates
  - name: Create a key and a signing request
    also: [generate a csr, request a certificate from a ca, order an ssl certificate, new private key with a certificate request]
    run: openssl req -new -newkey rsa:2048 -nodes -keyout {new-key-file} -out {output-file} -subj /CN={domain}
    ask: {output-file: {default: request.csr}}
  - name: Show the contents of a signing request
    also: [decode a csr, check a certificate request, verify a csr before sending, which names does the request hold]
    run: openssl req -in {request-file} -noout -text -verify
  - name: Generate random hexadecimal text
    also: [random hex token, make an api key or session secret, random bytes, generate a jwt secret]
    run: openssl rand -hex {byte-count}
    ask: {byte-count: {default: '32'}}
  - name: Generate an RSA private key
    also: [create a pem key, new 2048 bit key for tls, key for signing jwts, make a server key]
    run: openssl genrsa -out {new-key-file} {bit-count}
    ask: {bit-count: {default: '2048'}}
  - name: Generate an elliptic curve key
    also: [create an ecdsa private key, p-256 key, prime256v1, ec key for tls]
    run: openssl ecparam -name {curve} -genkey -noout -out {new-key-file}
    ask: {curve: {default: prime256v1}}
  - name: Extract the public key of a PEM key
    also: [public part of an rsa key, export a pem public key, derive a verification key, pubout]
    run: openssl pkey -in {key-file} -pubout
  - name: Remove the passphrase from a PEM key
    also: [decrypt a private key, nginx asks for a pem pass phrase, unprotected copy of a tls key, strip a key's password]
    run: openssl pkey -in {key-file} -out {new-key-file}
  - name: Encrypt a file with AES
    also: [aes-256 encryption with a password, scramble a file using openssl, symmetric cipher on a file, protect data with a passphrase]
    run: openssl enc -aes-256-cbc -pbkdf2 -in {file} -out {output-file}
  - name: Decrypt an AES-encrypted file
    also: [open an enc file, undo openssl encryption, decipher with a password, read aes-256 data]
    run: openssl enc -d -aes-256-cbc -pbkdf2 -in {file} -out {output-file}
  - name: Verify a certificate against a CA
    also: [validate a certificate chain, was this cert signed by that authority, is a certificate trusted, check the issuer's signature]
    run: openssl verify -CAfile {ca-certificate} {certificate}
  - name: List the names that a certificate covers
    also: [subject alternative names, which domains is a cert valid for, show san and common name, certificate subject and issuer]
    run: openssl x509 -in {certificate} -noout -subject -issuer -ext subjectAltName
  - name: Show a certificate's fingerprint
    also: [sha256 thumbprint of a cert, hash for certificate pinning, compare two certificates, identify a crt]
    run: openssl x509 -in {certificate} -noout -fingerprint -sha256
  - name: Convert a DER certificate to PEM
    also: [cer to pem, binary certificate to text, windows cert for linux, change certificate format]
    run: openssl x509 -inform DER -in {certificate} -out {new-certificate}
  - name: Convert a PEM certificate to DER
    also: [pem to cer, binary encoding of a certificate, cert for java or windows, export as der]
    run: openssl x509 -in {certificate} -outform DER -out {new-certificate}
  - name: Bundle a key and certificate as PFX
    also: [pem to p12, create a pkcs12 file, certificate for iis or a browser, export a keystore]
    run: openssl pkcs12 -export -inkey {key-file} -in {certificate} -out {output-file}
    ask: {output-file: {default: bundle.pfx}}
  - name: Extract the key and certificate from a PFX
    also: [p12 to pem, unpack a pkcs12 file, get the private key out of a pfx, convert a windows certificate bundle]
    run: openssl pkcs12 -in {file} -nodes -out {output-file}
  - name: Sign a request with my own CA
    also: [issue a certificate from a csr, act as a certificate authority, create a cert signed by my root, internal pki]
    run: openssl x509 -req -in {request-file} -CA {ca-certificate} -CAkey {key-file} -CAcreateserial -days {days} -out {new-certificate}
    ask: {days: {default: '365'}}
  - name: Check that a key belongs to a certificate
    also: [key values mismatch, do my cert and private key match, compare modulus, is this the right key for the crt]
    shell: test "$(openssl x509 -in {certificate} -noout -pubkey)" = "$(openssl pkey -in {key-file} -pubout)" && echo They match
  - name: Save a website's certificate to a file
    also: [download a server's ssl cert, export the certificate of a site, fetch a remote pem, grab a tls certificate to trust it]
    shell: openssl s_client -connect {host}:{port} -servername {host} < /dev/null | openssl x509 -out {new-certificate}
    ask: {port: {default: '443'}}
  - name: Test a mail server's STARTTLS
    also: [check smtp encryption, mail server certificate, tls on port 587, debug secure email delivery]
    run: openssl s_client -starttls smtp -connect {host}:{port}
    ask: {port: {default: '587'}}
  - name: Sign a file with a PEM key
    also: [create an rsa signature, sha256 digital signature, sign data with a private key, prove a file came from me]
    run: openssl dgst -sha256 -sign {key-file} -out {output-file} {file}
  - name: Compute the HMAC of a file
    also: [keyed hash, hmac sha256, check a webhook signature, message authentication code]
    run: openssl dgst -sha256 -hmac {secret} {file}
  - name: Hash a password for /etc/shadow
    also: [sha-512 crypt hash, encrypted password for useradd or cloud-init, generate a password hash, salted unix password]
    run: openssl passwd -6
