name: md5sum
recipes:
  - name: Compute a file's MD5 checksum
    also: [md5 hash of a file, get the md5 of a download, quick fingerprint to compare files, MD5 digest]
    run: md5sum {files}
  - name: Verify files against an MD5 list
    also: [check a .md5 file, validate md5 hashes, confirm a transfer with MD5SUMS, test md5 checksums]
    run: md5sum -c {checksum-file}
  - name: Compute the MD5 of a string
    also: [md5 of some text, hash a word with md5, md5 digest of a value, gravatar style hash of an address]
    shell: printf %s {text} | md5sum
