Compress a file with lz4: {check: lz4 -dc new.txt | cmp - notes.txt}
Unpack a .lz4 file: {given: {archive: x.lz4}, setup: lz4 -q a.txt x.lz4, check: cmp new.txt a.txt}
