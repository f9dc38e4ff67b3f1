all: {given: {archive: docs.cpio}, setup: find docs | cpio -o > docs.cpio}
Unpack a cpio archive: {setup: rm -r docs, check: test -f docs/sub/deep.txt}
Pack a folder into a cpio archive: {given: {new-archive: new.cpio}, check: cpio -t < new.cpio, out: deep.txt}
