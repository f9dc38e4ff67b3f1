name: sha256sum
aliases: [md5sum, sha1sum, sha512sum, b2sum, cksum]
operands:
  - name: FILE
    description: "The files to sum, or with --check the lists of sums; stdin if none"
    type: file
    repeat: true
recipes:
  - name: Compute a file's SHA-256 checksum
    also: [hash a file, get the sha256 of a download, fingerprint of an ISO, digest to check integrity]
    run: sha256sum {files}
  - name: Verify files against a checksum list
    also: [check a download with SHA256SUMS, validate hashes from a file, is my ISO intact,
      confirm nothing was corrupted]
    run: sha256sum -c --ignore-missing {checksum-file}
  - name: Check a file against a known SHA-256
    also: [compare a download with the published hash, does this checksum match, verify one expected digest,
      confirm a file's hash from the website]
    shell: printf '%s  %s\n' {checksum} {file} | sha256sum -c
  - name: Compute the SHA-256 of a string
    also: [hash some text, digest of a word, sha256 of a value without a newline, hash a phrase]
    shell: printf %s {text} | sha256sum
  - name: Save checksums of all files in a folder
    also: [hash a directory recursively, create a SHA256SUMS manifest, record file hashes to verify later,
      integrity list for a tree]
    shell: find {folder} -type f -exec sha256sum {} + > {output-file}
