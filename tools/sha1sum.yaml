name: sha1sum
recipes:
  - name: Compute a file's SHA-1 checksum
    also: [sha1 hash of a file, get the sha1 of a download, SHA1 digest, 160 bit fingerprint]
    run: sha1sum {files}
