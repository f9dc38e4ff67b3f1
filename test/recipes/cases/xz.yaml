all: {given: {archive: x.xz}, setup: xz -c a.txt > x.xz}
Unpack a .xz file: {check: cmp x a.txt}
Compress a file with xz: {check: xzcat notes.txt.xz | cmp - notes.txt}
Compress a file as small as possible: {check: xzcat notes.txt.xz | cmp - notes.txt}
Read a .xz file without unpacking it: {lines: a|b|c}
