name: install
recipes:
  - name: Install a program with its permissions
    also: [copy a binary into a bin folder and make it executable, copy a file and set its mode at once,
      'put a script in place, creating the folders', deploy a file with mode 755]
    run: install -D -m {mode} {file} {new-file}
    ask: {mode: {default: '755'}}
