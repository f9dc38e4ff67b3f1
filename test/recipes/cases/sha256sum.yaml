Compute a file's SHA-256 checksum: {given: {files: docs/empty.txt}, out: ^e3b0c44298fc}
Verify files against a checksum list: {given: {checksum-file: sums}, setup: sha256sum a.txt > sums, lines: 'a.txt: OK'}
Check a file against a known SHA-256:
  given: {file: docs/empty.txt, checksum: e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855}
  lines: 'docs/empty.txt: OK'
Compute the SHA-256 of a string: {given: {text: abc}, out: ^ba7816bf}
Save checksums of all files in a folder: {check: sha256sum -c new.txt, out: 'deep.txt: OK'}
