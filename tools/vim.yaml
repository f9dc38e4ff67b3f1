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
recipes:
  - name: Edit a file at a given line
    also: [open vim at a line number, jump to a line when opening a file, start the editor where the error is,
      go to line n in vi]
    run: vim +{line-number} {file}
  - name: Compare and merge two files in an editor
    also: [vimdiff, edit two versions side by side, interactive diff in vim, resolve differences by hand]
    run: vim -d {first-file} {second-file}
