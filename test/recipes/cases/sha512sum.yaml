Compute a file's SHA-512 checksum: {given: {files: docs/empty.txt}, out: ^cf83e1357eef}
