name: stat
operands:
  - {name: FILE, description: The files to describe, type: path, repeat: true, required: true}
recipes:
  - name: Show a file's size, dates and permissions
    also: [detailed information about a file, file metadata and properties, when was this file accessed or changed,
      inode and timestamps of a file]
    run: stat {path}
  - name: Show permissions as a number
    also: [octal mode of a file, is it 644 or 755, numeric permissions, see the chmod value of a file]
    run: stat -c '%a %n' {paths}
  - name: Show a file's size in bytes
    also: [exact size of a file, how many bytes long is this file, file length for a script, print only the file size]
    run: stat -c %s {file}
  - name: Show when a file was last modified
    also: [last change date of a file, modification time of one file, when was this edited, get the mtime]
    run: stat -c %y {path}
  - name: Show when a file was created
    also: [birth time of a file, creation date of a file, how old is this file, when was this folder made]
    run: stat -c %w {path}
    description: Prints - where the file system does not record it
