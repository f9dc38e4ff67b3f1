name: mkdir
operands:
  - {name: DIRECTORY, description: The folders to make, type: directory, output: true, repeat: true, required: true}

recipes:
  - name: Create a folder
    also: [make a new directory, add a folder here, new empty directory, set up a place for files]
    run: mkdir {new-folder}
  - name: Create nested folders at once
    also: [make a directory with its parents, create the whole path of subdirectories,
      make a folder if it does not exist, create missing intermediate directories]
    run: mkdir -p {new-folder}
  - name: Create a private folder
    also: [make a directory only I can open, new folder with given permissions, create a directory with mode 700,
      folder that other users cannot read]
    run: mkdir -m {mode} {new-folder}
    ask: {mode: {default: '700'}}
