name: which
operands:
  - {name: NAME, description: The commands to look for on PATH, repeat: true, required: true}

recipes:
  - name: Find where a command is installed
    also: [path of an executable, which python am i running, locate a program's binary, is this tool installed]
    run: which {program}
  - name: Find every copy of a command on the PATH
    also: [multiple versions of a program, which binary shadows another, all matching executables, duplicate commands]
    run: which -a {program}
