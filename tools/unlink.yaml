name: unlink
recipes:
  - name: Remove a symbolic link
    also: [delete a symlink but not its target, get rid of a soft link, undo a link, remove a shortcut to a folder]
    run: unlink {path}
    danger: Deletes that name, even if it is a plain file
