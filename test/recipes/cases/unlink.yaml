Remove a symbolic link: {given: {path: link}, check: test ! -L link -a -f notes.txt}
