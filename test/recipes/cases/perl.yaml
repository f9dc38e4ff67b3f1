Edit files in place with a Perl expression:
  given: {expression: s/pear/plum/}
  check: grep plum notes.txt; grep pear notes.txt.bak
Run Perl code on each line of a file:
  given: {code: print $1 if /(\d+)/}
  lines: '42'
Check a Perl script's syntax:
  given: {script: s.pl}
  setup: echo 'print 1;' > s.pl
  lines: s.pl syntax OK
