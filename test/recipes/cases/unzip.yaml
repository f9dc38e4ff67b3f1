all: {setup: zip -qr docs.zip docs; rm -r docs, given: {archive: docs.zip}}
Unpack a zip archive: {check: cat docs/sub/deep.txt, lines: hello again}
