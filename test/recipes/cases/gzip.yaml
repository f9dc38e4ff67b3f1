all: {setup: gzip -c a.txt > x.gz}
Compress a file with gzip: {check: test ! -e notes.txt; zcat notes.txt.gz, out: fig 42}
Compress a file and keep the original: {check: zcat notes.txt.gz | cmp - notes.txt}
Unpack a .gz and keep it: {given: {archive: x.gz}, check: cmp x a.txt; test -f x.gz}
Compress as much as gzip can: {check: file notes.txt.gz, out: max compression}
Compress each file in a folder: {check: test -f docs/sub/deep.txt.gz}
Show the unpacked size of a .gz: {given: {archive: x.gz}, out: ' 6 '}
Check a .gz for damage: {given: {archive: x.gz}, out: OK}
