all: {given: {archive: x.zst}, setup: zstd -qc a.txt > x.zst}
Compress a file with zstd: {check: zstdcat notes.txt.zst | cmp - notes.txt}
Unpack a .zst file: {check: cmp x a.txt}
Compress hard with zstd, on all cores: {check: zstdcat notes.txt.zst | cmp - notes.txt}
