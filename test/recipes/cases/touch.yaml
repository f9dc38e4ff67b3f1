Create an empty file: {check: test -f new.txt}
Set a file's date to now: {given: {files: docs/old.log}, check: find docs/old.log -mmin -5, lines: docs/old.log}
Set a file's date to a given time: {given: {date: 2021-05-06}, check: date -r notes.txt +%F, lines: 2021-05-06}
Give a file the date of another: {given: {reference-file: docs/old.log}, check: date -r notes.txt +%Y, lines: '2020'}
