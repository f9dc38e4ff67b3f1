List everything in detail: {given: {folder: docs}, out: '196K[^\n]*big.bin'}
Show hidden files: {given: {folder: docs}, out: \.hidden}
List files by date, newest first: {given: {folder: docs}, out: old.log\n$}
List files by size, biggest first: {given: {folder: docs}, out: '^total[^\n]*\n[^\n]*big.bin'}
List files by date, oldest first: {given: {folder: docs}, out: '^total[^\n]*\n[^\n]*old.log'}
List the files in a folder: {given: {folder: docs/sub}, lines: deep.txt|run.sh}
List only the folders here: {lines: dest/|docs/}
List a folder and all its subfolders: {out: docs/sub:\ndeep.txt}
Show a folder's own permissions: {out: '^drwxr-xr-x[^\n]*docs\n$'}
Show a file's permissions and owner: {out: ^-rw-r--r--}
Count the entries in a folder: {given: {folder: docs}, lines: '7'}
Show the newest file in a folder: {setup: touch -d tomorrow b.txt, lines: b.txt}
Mark folders, links and programs in a listing: {out: ^dest/.*link@}
Show inode numbers: {out: \n *\d+ -rw}
List files by extension: {given: {folder: docs}, out: big.bin.*old.log.*readme.md.*empty.txt}
List files with their exact times: {given: {folder: docs}, out: 2020-01-02 03:04:05}
