name: readlink
operands:
  - {name: FILE, description: The links to read, type: path, repeat: true, required: true}

recipes:
  - name: Show where a symbolic link points
    also: [target of a symlink, what does this link lead to, follow a soft link to the real file,
      resolve a chain of links]
    run: readlink -f {path}
