name: realpath
operands:
  - {name: FILE, description: The paths to resolve, type: path, output: true, repeat: true, required: true}

recipes:
  - name: Show the full path of a file
    also: [get the absolute path, turn a relative path into an absolute one, complete location of a file,
      canonical name of a path]
    run: realpath {path}
  - name: Show a path relative to a folder
    also: [relative path between two directories, how to get from one folder to a file,
      turn an absolute path into a relative one, path as seen from another directory]
    run: realpath --relative-to={folder} {path}
