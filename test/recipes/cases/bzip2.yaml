Unpack a .bz2 file: {given: {archive: a.txt.bz2}, setup: bzip2 a.txt, check: cat a.txt, lines: a|b|c}
Compress a file with bzip2: {check: bzcat notes.txt.bz2 | cmp - notes.txt}
