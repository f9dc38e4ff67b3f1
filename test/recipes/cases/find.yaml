Find files by name: {given: {pattern: deep*}, lines: ./docs/sub/deep.txt}
Find files by part of the name, in any case: {given: {text: READ}, lines: ./docs/readme.md}
Find files by extension: {given: {extension: md}, lines: ./docs/readme.md}
Find big files: {given: {size: 100k}, lines: ./docs/big.bin}
Find files changed in the last days: {out: readme, not: old.log}
Find files changed in the last minutes: {out: readme, not: old.log}
Find files older than some days: {lines: ./docs/old.log}
Delete files older than some days: {check: test ! -e docs/old.log -a -f docs/readme.md}
Delete all files that match a name: {given: {pattern: '*.txt'}, check: test ! -e docs/sub/deep.txt -a -f docs/readme.md}
Find folders by name: {given: {pattern: sub}, lines: ./docs/sub}
Find empty folders: {given: {folder: docs}, lines: docs/void}
Delete all empty folders: {check: test ! -e docs/void -a -d docs/sub}
Find empty files: {lines: ./docs/empty.txt}
Run a command on every file found: {given: {pattern: deep*, command: cat}, lines: hello again}
List the largest files: {given: {count: '1'}, out: ^\S+\t./docs/big.bin\n$}
Count the files below a folder: {given: {folder: docs}, lines: '7'}
List the most recently changed files: {given: {folder: docs}, out: 2020-01-02 03:04 docs/old.log\n$}
Find broken symbolic links: {setup: ln -s gone dead, lines: ./dead}
Find all symbolic links: {out: link -> notes.txt}
Find files that belong to a user: {given: {user: root, folder: /etc/passwd}, lines: /etc/passwd}
Find files with given permissions: {given: {mode: '755'}, lines: ./docs/sub/run.sh}
Find files that anyone can write: {setup: chmod 666 a.txt, lines: ./a.txt}
Find setuid programs: {given: {folder: .}, setup: chmod u+s a.txt, lines: ./a.txt}
Find executable files: {lines: ./docs/sub/run.sh}
Find files, skipping a folder: {given: {pattern: '*.txt', skipped-name: sub}, out: empty.txt, not: deep}
Find files without going deep: {out: notes, not: docs}
Find files changed between two dates: {given: {start-date: 2020-01-01, end-date: 2020-02-01}, lines: ./docs/old.log}
Find files newer than another file: {given: {file: docs/old.log}, out: readme, not: old.log}
Find files with either of two extensions:
  given: {first-extension: md, second-extension: log}
  check: sort
  lines: ./docs/old.log|./docs/readme.md
Find files that do not match a name: {given: {folder: docs/sub, pattern: '*.sh'}, lines: docs/sub/deep.txt}
Move all matching files into one folder:
  given: {folder: docs, pattern: '*.txt'}
  check: test ! -e docs/empty.txt; ls dest
  lines: deep.txt|empty.txt
Copy all matching files into one folder:
  given: {folder: docs, pattern: '*.txt'}
  check: ls dest
  lines: deep.txt|empty.txt
Set permissions on files but not folders: {check: stat -c %a docs/sub docs/sub/run.sh, lines: 755|644}
Set permissions on folders but not files:
  given: {mode: '700'}
  check: stat -c %a docs/sub docs/sub/deep.txt
  lines: 700|644
Delete every folder of a given name: {given: {name: sub}, check: test ! -e docs/sub -a -d docs}
Count the lines of code in a project: {given: {extension: txt}, lines: '17'}
Count files by extension: {out: ^ *6 txt}
List every file below a folder: {given: {folder: docs/sub}, check: sort, lines: docs/sub/deep.txt|docs/sub/run.sh}
Find files not opened for some days: {setup: touch -a -d 2020-01-01 a.txt, out: a.txt, not: notes}
Delete everything inside a folder: {check: rmdir docs}
Find small files: {out: readme, not: big.bin}
Find files of one name that contain some text: {given: {pattern: '*.txt', text: hello}, lines: ./docs/sub/deep.txt}
Find all hard links to a file: {setup: ln notes.txt docs/twin, out: docs/twin}
Find hidden files in all subfolders: {lines: ./docs/.hidden}
List all subfolders, at any depth: {given: {folder: docs}, check: sort, lines: docs|docs/sub|docs/void}
Compress the logs older than some days: {check: zcat docs/old.log.gz, lines: stale entry}
