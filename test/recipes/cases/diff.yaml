Compare two files: {status: 1, out: -a\n b\n c\n\+d}
Compare two folders: {given: {first-folder: docs, second-folder: dest}, status: 1, out: 'Only in docs: big.bin'}
Compare two files side by side: {status: 1, lines: a <|b b|c c|> d}
Compare, ignoring whitespace: {setup: printf ' a\nb \nd\n' > b.txt, status: 1, out: -c\n\+d, not: \n-a}
Save the differences as a patch:
  given: {old-path: a.txt, changed-path: b.txt}
  status: 1
  check: patch a.txt new.txt; cmp a.txt b.txt
Compare two files in colour: {status: 1, out: '\x1b\[32m\+d'}
Show every changed line between two folders:
  given: {first-folder: docs, second-folder: new}
  setup: cp -r docs new; echo x >> new/old.log
  status: 1
  out: \n\+x
