Compute a file's MD5 checksum: {given: {files: docs/empty.txt}, out: ^d41d8cd98f00}
Verify files against an MD5 list: {given: {checksum-file: sums}, setup: md5sum a.txt > sums, lines: 'a.txt: OK'}
Compute the MD5 of a string: {given: {text: abc}, out: ^900150983cd2}
