Make a script executable: {check: test -x notes.txt}
Set a file's permissions by number: {setup: chmod 600 notes.txt, check: stat -c %a notes.txt, lines: '644'}
Make a file private: {check: stat -c %a notes.txt, lines: '600'}
Change permissions of a whole folder: {given: {mode: '700'}, check: stat -c %a docs/sub/deep.txt, lines: '700'}
Make a file read-only: {check: stat -c %a notes.txt, lines: '444'}
Make a file writable: {setup: chmod 444 notes.txt, check: stat -c %a notes.txt, lines: '644'}
Let everyone read a file or folder: {given: {path: docs}, setup: chmod 700 docs, check: stat -c %a docs, lines: '755'}
Let the group write: {check: stat -c %a notes.txt, lines: '664'}
Take away all access from other users: {given: {path: docs}, check: stat -c %a docs, lines: '700'}
Make a file not executable: {given: {files: docs/sub/run.sh}, check: stat -c %a docs/sub/run.sh, lines: '644'}
Make new files inherit a folder's group: {check: test -g docs}
Let only owners delete in a shared folder: {check: test -k docs}
Copy the permissions of another file: {given: {reference-file: docs/sub/run.sh}, check: test -x notes.txt}
