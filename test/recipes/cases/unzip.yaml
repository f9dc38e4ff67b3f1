all: {given: {archive: docs.zip}, setup: zip -qr docs.zip docs; rm -r docs}
Unpack a zip archive: {check: cat docs/sub/deep.txt, lines: hello again}
Unpack a zip into a folder: {given: {output-folder: new}, check: test -f new/docs/readme.md}
List what is in a zip: {out: '200000[^\n]*big.bin'}
Take one file out of a zip: {given: {member: docs/readme.md}, check: ls docs, lines: readme.md}
Check a zip for damage: {out: No errors detected}
Unpack a zip over existing files:
  setup: mkdir docs; echo x > docs/old.log
  check: cat docs/old.log
  lines: stale entry
Print a file from a zip: {given: {member: docs/old.log}, lines: stale entry}
Unpack a zip without its folders: {check: test -f deep.txt}
Unpack every zip in this folder: {check: test -f docs/readme.md}
Unpack a zip that has a password:
  given: {archive: locked.zip, password: pw}
  setup: zip -mP pw locked.zip a.txt
  check: cat a.txt
  lines: a|b|c
