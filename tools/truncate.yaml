name: truncate
operands:
  - {name: FILE, description: The files to shrink or extend, type: file, output: true, repeat: true, required: true}

recipes:
  - name: Empty a file without deleting it
    also: [clear a log file, wipe the contents of a file, make a file zero bytes, blank out a file that is in use]
    run: truncate -s 0 {files}
    danger: Discards what the files hold
  - name: Shrink or extend a file to a size
    also: [resize a file, create a sparse file, cut a file off at a length, grow a disk image]
    run: truncate -s {size} {output-file}
    danger: Discards whatever lies beyond that size
