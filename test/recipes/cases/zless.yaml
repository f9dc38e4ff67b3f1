Page through a .gz file: {given: {file: a.txt.gz}, setup: gzip a.txt, lines: a|b|c}
