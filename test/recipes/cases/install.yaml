Install a program with its permissions: {given: {new-file: bin/x}, check: stat -c %a bin/x, lines: '755'}
