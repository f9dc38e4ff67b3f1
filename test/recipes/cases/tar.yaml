all: {given: {archive: docs.tar.gz, paths: docs, new-archive: new.tar}, setup: tar -czf docs.tar.gz docs}
Unpack a tar archive: {setup: rm -r docs, check: cat docs/sub/deep.txt, lines: hello again}
Pack a folder into a .tar.gz: {check: gzip -dc new.tar | tar -t, out: deep.txt}
List what is in a tar archive: {out: '200000[^\n]*docs/big.bin'}
Unpack a tar archive into a folder: {check: test -f dest/docs/readme.md}
Unpack a .tar.gz, naming each file: {out: docs/sub/deep.txt}
Take one file out of a tar archive:
  given: {member: docs/readme.md}
  setup: rm -r docs
  check: ls docs
  lines: readme.md
Pack a folder, leaving some files out: {given: {pattern: sub}, check: tar -tf new.tar, out: readme, not: deep}
Pack a folder into a .tar.xz: {check: xz -dc new.tar | tar -t, out: deep.txt}
Pack a folder into a .tar.bz2: {check: bzip2 -dc new.tar | tar -t, out: deep.txt}
Pack a folder into a .tar.zst: {check: zstd -dc new.tar | tar -t, out: deep.txt}
Pack files without compressing: {check: file new.tar, out: tar archive}
Unpack without the top folder: {check: test -f readme.md}
Unpack into a folder named after the archive:
  given: {archive: x.tar}
  setup: tar -cf x.tar a.txt
  check: test -f x/a.txt
Add files to a tar archive:
  given: {archive: x.tar}
  setup: tar -cf x.tar a.txt
  check: tar -tf x.tar
  out: ^a.txt\ndocs/
Unpack only files that match a pattern: {given: {pattern: '*.md'}, setup: rm -r docs, check: ls docs, lines: readme.md}
Print a file from a tar archive: {given: {member: docs/sub/deep.txt}, lines: hello again}
Back up a folder with today's date: {check: tar -tf backup-????-??-??.tar.gz, out: deep.txt}
Pack a folder's contents without its path: {check: tar -tf new.tar, out: \./readme.md}
Pack a project without .git and node_modules:
  setup: mkdir docs/.git docs/node_modules
  check: tar -tf new.tar
  out: readme
  not: git|node
Pack the files named in a list:
  given: {list-file: list}
  setup: echo a.txt > list
  check: tar -tf new.tar
  lines: a.txt
Unpack and keep the permissions:
  given: {archive: x.tar}
  setup: chmod 666 a.txt; tar -cf x.tar a.txt; rm a.txt
  check: stat -c %a a.txt
  lines: '666'
Compare a tar archive with the disk: {setup: echo more >> docs/readme.md, status: 1, out: 'readme.md: Size differs'}
Remove a file from a tar archive:
  given: {archive: x.tar, member: a.txt}
  setup: tar -cf x.tar a.txt b.txt
  check: tar -tf x.tar
  lines: b.txt
Pack a folder into parts of a given size:
  given: {size: '200'}
  check: test -f archive.tar.gz.ab; cat archive.tar.gz.* | tar -tz
  out: deep.txt
