all:
  given: {source-folder: docs}
Sync one folder to another:
  check: diff -r docs dest
Sync a folder to a server:
  skip: network
Sync a folder from a server:
  skip: network
Mirror a folder, deleting extra files:
  setup: touch dest/extra
  check: diff -r docs dest
Preview what a sync would change:
  setup: touch dest/extra
  check: grep 'deleting extra'; test -f dest/extra
Copy with a progress bar:
  check: grep 100%; test -f dest/notes.txt
Copy a folder except some files:
  given: {pattern: sub}
  check: test -f dest/readme.md; test ! -e dest/sub
Resume a large transfer to a server:
  skip: network
Sync over another SSH port:
  skip: network
Copy only files of one type, keeping folders:
  given: {pattern: '*.sh'}
  check: test "$(find dest -type f)" = dest/sub/run.sh
Copy without overwriting newer files:
  setup: echo mine > dest/old.log
  check: test -f dest/readme.md; grep mine dest/old.log
Copy only the files that are missing:
  setup: echo mine > dest/readme.md
  check: test -f dest/old.log; grep mine dest/readme.md
Move files by syncing them:
  check: test -f dest/readme.md; test ! -f docs/readme.md
Sync at a limited speed:
  check: diff -r docs dest
Verify a copy by checksum:
  setup: cp -a docs/. dest; echo SECRET > dest/.hidden
  out: ^>fc\S+ .hidden\n$
Make a snapshot backup with hard links:
  given: {previous-folder: ../dest}
  setup: cp -a docs/. dest
  check: test new/readme.md -ef dest/readme.md
Copy the files named in a list:
  given: {file: list}
  setup: echo sub/deep.txt > list
  check: test "$(find dest -type f)" = dest/sub/deep.txt
Copy a folder with every attribute:
  setup: ln docs/readme.md docs/twin
  check: test dest/twin -ef dest/readme.md
Copy only the folder structure:
  check: test -d dest/sub; test -z "$(find dest -type f)"
Sync, leaving out large files:
  given: {size: 1K}
  check: test -f dest/readme.md; test ! -f dest/big.bin
