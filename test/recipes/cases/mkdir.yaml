Create a folder: {check: test -d new}
Create nested folders at once: {given: {new-folder: x/y/z}, check: test -d x/y/z}
Create a private folder: {check: stat -c %a new, lines: '700'}
