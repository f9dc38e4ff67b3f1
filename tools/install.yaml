name: install
options:
  - {flags: [-d, --directory]}
  - {flags: [-t, --target-directory], value: {name: DIR, type: directory}}
  - {flags: [-o, --owner], value: {name: OWNER, list: users}}
  - {flags: [-g, --group], value: {name: GROUP, list: groups}}
operands:
  - {name: SOURCE, description: What to copy, type: file, repeat: true, required: true, unless: [-d]}
  - name: DEST
    description: The new name or the folder to put them in
    type: path
    output: true
    required: true
    unless: [-d, -t]
  - name: DIRECTORY
    description: The folders to make
    type: directory
    output: true
    repeat: true
    required: true
    when: [-d]

recipes:
  - name: Install a program with its permissions
    also: [copy a binary into a bin folder and make it executable, copy a file and set its mode at once,
      'put a script in place, creating the folders', deploy a file with mode 755]
    run: install -D -m {mode} {file} {new-file}
    ask: {mode: {default: '755'}}
