Copy a file: {given: {new-path: new.txt}, check: cmp notes.txt new.txt}
Copy a folder with all that is in it: {check: diff -r docs new}
Copy and keep dates, owners and permissions:
  given: {path: docs, new-path: new}
  check: date -r new/old.log +%Y
  lines: '2020'
Make a backup copy of a file: {check: cmp notes.txt notes.txt.bak}
Copy several files into a folder: {given: {files: [a.txt, b.txt]}, check: ls dest, lines: a.txt|b.txt}
Copy without overwriting:
  given: {paths: [a.txt, b.txt]}
  setup: echo kept > dest/a.txt
  check: cat dest/*
  lines: kept|b|c|d
Copy only what is newer:
  given: {paths: [a.txt, docs/old.log]}
  setup: echo kept > dest/old.log
  check: cat dest/*
  lines: a|b|c|kept
Copy, asking before overwriting: {given: {new-path: a.txt}, input: "n\n", out: overwrite 'a.txt'}
Copy a folder's contents into another: {given: {source-folder: docs}, check: diff -r docs dest}
Copy a file with its folder path: {given: {files: docs/sub/deep.txt}, check: test -f dest/docs/sub/deep.txt}
Copy the files that links point to: {given: {path: link, new-path: new}, check: test -f new -a ! -L new}
Copy, keeping numbered backups: {given: {new-path: a.txt}, check: cat 'a.txt.~1~', lines: a|b|c}
