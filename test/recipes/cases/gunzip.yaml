Unpack a .gz file: {given: {archive: a.txt.gz}, setup: gzip a.txt, check: cat a.txt, lines: a|b|c}
