name: cp
options:
  - {flags: [-t, --target-directory], value: {name: DIR, type: directory}}
operands:
  - {name: SOURCE, description: What to copy, type: path, repeat: true, required: true}
  - {name: DEST, description: The new name or the folder to put them in, type: path, output: true, required: true, unless: [-t]}
recipes:
  - name: Copy a file
    also: [duplicate a file, make a copy under another name, copy a file to another place, clone a document]
    run: cp {file} {new-path}
  - name: Copy a folder with all that is in it
    also: [copy a directory recursively, duplicate a whole directory tree,
      copy a folder and its subfolders somewhere else, cp says omitting directory]
    run: cp -r {folder} {new-folder}
  - name: Copy and keep dates, owners and permissions
    also: [preserve timestamps when copying, exact copy of a directory with its attributes, archive mode copy,
      copy without losing metadata or symlinks]
    run: cp -a {path} {new-path}
  - name: Make a backup copy of a file
    also: [save a .bak before editing, back up a config file, keep the original before I change it,
      quick safety copy next to the file]
    run: cp -p {file} {file}.bak
  - name: Copy several files into a folder
    also: [put copies of these files in a directory, copy multiple files at once, copy files and show each as it goes,
      verbose copy to a destination folder]
    run: cp -v {files} {target-folder}
  - name: Copy without overwriting
    also: [skip files that already exist when copying, no clobber copy,
      do not replace existing files at the destination, copy only the missing files]
    run: cp -rn {paths} {target-folder}
  - name: Copy only what is newer
    also: [update a copy with the changed files, copy if the source is more recent, skip up-to-date files when copying,
      refresh older copies]
    run: cp -ru {paths} {target-folder}
  - name: Copy, asking before overwriting
    also: [confirm before a copy replaces a file, interactive copy, prompt if the destination exists,
      warn me when copying over something]
    run: cp -i {file} {new-path}
  - name: Copy a folder's contents into another
    also: [merge one directory into another, copy everything inside a folder including hidden files,
      copy the files but not the folder itself, combine two folders]
    run: cp -a {source-folder}/. {target-folder}
  - name: Copy a file with its folder path
    also: [keep the directory structure when copying, recreate parent folders at the destination,
      copy with the full relative path, preserve the hierarchy of copied files]
    run: cp --parents {files} {target-folder}
  - name: Copy the files that links point to
    also: [follow symlinks when copying, replace links with real files in a copy, dereference symbolic links,
      copy the target instead of the link]
    run: cp -rL {path} {new-path}
  - name: Copy, keeping numbered backups
    also: [do not lose the file that a copy replaces, versioned copies, rename the old file instead of overwriting,
      keep each earlier version when copying]
    run: cp --backup=numbered {file} {new-path}
