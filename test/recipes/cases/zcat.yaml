Read a .gz file without unpacking it: {given: {files: a.txt.gz}, setup: gzip a.txt, lines: a|b|c}
