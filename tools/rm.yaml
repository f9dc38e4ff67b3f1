name: rm
operands:
  - {name: FILE, description: What to remove, type: path, repeat: true, required: true}
recipes:
  - name: Delete a file
    also: [remove a file, erase files, get rid of a file, unlink a document I no longer need]
    run: rm {files}
    danger: Deletes the files for good
  - name: Delete a folder and all that is in it
    also: [remove a directory recursively, delete a non-empty folder, 'cannot remove, directory not empty',
      wipe out a whole directory tree, erase a folder with its contents]
    run: rm -r {folder}
    danger: Deletes the folder and everything in it
  - name: Force-delete without any questions
    also: [remove a directory without prompting, delete write-protected files, forcefully remove a folder,
      delete and ignore missing files]
    run: rm -rf {paths}
    danger: Deletes everything named, without asking
  - name: Delete, asking about each file
    also: [confirm before removing, interactive delete, prompt me before each deletion,
      remove files carefully one by one]
    run: rm -i {files}
  - name: Delete a file whose name starts with a dash
    also: [remove a file named like an option, cannot delete a file beginning with a hyphen, rm says invalid option,
      get rid of a file called -f]
    run: rm -- {name}
    danger: Deletes the file for good
