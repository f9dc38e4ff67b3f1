name: rmdir
operands:
  - {name: DIRECTORY, description: The empty folders to remove, type: directory, repeat: true, required: true}

recipes:
  - name: Delete an empty folder
    also: [remove a directory only if it has nothing in it, safely remove a folder, drop an unused empty directory,
      undo mkdir]
    run: rmdir {folder}
