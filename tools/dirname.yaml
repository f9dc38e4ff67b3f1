name: dirname
operands:
  - {name: NAME, description: The paths whose folders to print, type: path, output: true, repeat: true, required: true}

recipes:
  - name: Get the folder part of a path
    also: [parent directory of a file, strip the filename from a path, which directory is this path in,
      containing folder of a path]
    run: dirname {path}
