Compute a file's SHA-1 checksum: {given: {files: docs/empty.txt}, out: ^da39a3ee5e6b}
