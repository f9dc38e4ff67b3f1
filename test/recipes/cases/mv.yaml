Rename a file or folder: {given: {new-name: new.txt}, check: test -f new.txt -a ! -e notes.txt}
Move files into a folder: {check: test -f dest/notes.txt -a ! -e notes.txt}
Move without overwriting:
  given: {paths: [a.txt, b.txt]}
  setup: echo kept > dest/a.txt
  check: cat dest/*
  lines: kept|b|c|d
Move, asking before overwriting: {given: {new-path: a.txt}, input: "y\n", out: overwrite 'a.txt'.*renamed}
Change the extension of many files:
  given: {old-extension: txt, new-extension: md}
  check: ls *.md
  lines: a.md|b.md|notes.md|numbers.md
Add a prefix to many file names: {given: {extension: csv, prefix: old-}, check: test -f old-people.csv}
