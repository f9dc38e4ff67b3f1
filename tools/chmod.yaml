name: chmod
operands:
  - {name: MODE, description: "The permissions, such as 644, +x or go-w", unless: [--reference]}
  - {name: FILE, description: What to change, type: path, repeat: true, required: true}

recipes:
  - name: Make a script executable
    also: [permission denied when running a script, allow a file to be run, add execute permission,
      make a program runnable, set the x bit]
    run: chmod +x {file}
  - name: Set a file's permissions by number
    also: [change the mode to 644 or 755, change file permissions, set access rights in octal,
      decide who can read and write a file]
    run: chmod {mode} {paths}
    ask: {mode: {default: '644', choices: ['644', '755', '600', '700', '664', '775'], open: true}}
  - name: Make a file private
    also: [only I can read this file, permissions are too open for my ssh key, unprotected private key file,
      restrict a file to its owner, hide a file's contents from other users]
    run: chmod 600 {files}
  - name: Change permissions of a whole folder
    also: [set permissions recursively, apply a mode to a directory and everything in it,
      fix access rights for all files below, same permissions on all subfolders]
    run: chmod -R {mode} {folder}
    danger: Replaces the permissions of everything below the folder
  - name: Make a file read-only
    also: [remove write permission, protect a file from being edited, write-protect a document,
      stop accidental changes to a file]
    run: chmod a-w {files}
  - name: Make a file writable
    also: [give myself write permission, undo read-only, allow the owner to edit a file,
      'cannot save, the file is read only']
    run: chmod u+w {files}
  - name: Let everyone read a file or folder
    also: [make files world readable, give other users read access, open a directory for reading by all,
      web server cannot read my files]
    run: chmod -R a+rX {path}
  - name: Let the group write
    also: [give group members write access, make a folder group writable, share files for editing with my team,
      add group write permission]
    run: chmod -R g+w {path}
  - name: Take away all access from other users
    also: [remove permissions for group and others, lock other people out of a folder, make a directory private,
      revoke world access]
    run: chmod -R go-rwx {path}
  - name: Make a file not executable
    also: [remove execute permission, clear the x bit, stop a script from being runnable, undo chmod +x]
    run: chmod a-x {files}
  - name: Make new files inherit a folder's group
    also: [set the setgid bit on a directory, shared team folder, keep one group for everything created here,
      group sticky directory]
    run: chmod g+s {folder}
  - name: Let only owners delete in a shared folder
    also: [set the sticky bit, directory that behaves like tmp, stop users removing each other's files,
      restricted deletion flag]
    run: chmod +t {folder}
  - name: Copy the permissions of another file
    also: [same mode as a reference file, clone access rights, match permissions between two files,
      make permissions identical]
    run: chmod --reference={reference-file} {paths}
