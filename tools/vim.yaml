name: vim
aliases: [vi, view, nvim]
syntax: {plusOptions: true}
operands:
  - {name: FILE, description: What to edit, type: path, repeat: true, output: true, misreads: '^\+'}
