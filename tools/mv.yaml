name: mv
options:
  - {flags: [-t, --target-directory], value: {name: DIR, type: directory}}
operands:
  - {name: SOURCE, description: What to move, type: path, repeat: true, required: true}
  - {name: DEST, description: The new name or the folder to put them in, type: path, output: true, required: true, unless: [-t]}
recipes:
  - name: Rename a file or folder
    also: [change the name of a file, give a directory a new name, call a file something else, fix a typo in a filename]
    run: mv {path} {new-name}
  - name: Move files into a folder
    also: [put a file in another directory, relocate a folder, cut and paste files,
      transfer files to a different folder on this computer]
    run: mv {paths} {target-folder}
  - name: Move without overwriting
    also: [do not replace existing files when moving, no clobber move, skip names that exist at the destination,
      safe move]
    run: mv -n {paths} {target-folder}
  - name: Move, asking before overwriting
    also: [confirm before a move replaces a file, interactive move, prompt if the new name is taken,
      warn me when renaming over something]
    run: mv -iv {path} {new-path}
  - name: Change the extension of many files
    also: [rename all .txt files to .md, bulk change file endings, swap the suffix of every file in this folder,
      batch rename jpeg to jpg]
    shell: for f in *.{old-extension}; do mv -n -- "$f" "${f%.*}".{new-extension}; done
  - name: Add a prefix to many file names
    also: [put text in front of every filename, prepend a word to all files here, batch rename with a prefix,
      start each name with the same label]
    shell: for f in *.{extension}; do mv -n -- "$f" {prefix}"$f"; done
