name: sha256sum
aliases: [md5sum, sha1sum, sha512sum, b2sum, cksum]
operands:
  - name: FILE
    description: "The files to sum, or with --check the lists of sums; stdin if none"
    type: file
    repeat: true
