name: sha512sum
recipes:
  - name: Compute a file's SHA-512 checksum
    also: [sha512 hash of a file, get the sha512 of a download, SHA512 digest, 512 bit fingerprint]
    run: sha512sum {files}
