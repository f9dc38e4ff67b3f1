name: vim
aliases: [vi, view, nvim]
syntax: {plusOptions: true}
options:
  - flags: [+NUM]
    description: "Start at this line, or run a command such as /text"
    value: {name: COMMAND, matches: .}
    repeat: true
    certain: true
operands:
  - {name: FILE, description: What to edit, type: path, repeat: true, output: true, misreads: '^\+'}
