name: fallocate
recipes:
  - name: Create a file of a given size
    also: [make a 1 GB file instantly, reserve disk space, preallocate a large file, allocate a file for swap]
    run: fallocate -l {size} {new-file}
    ask: {size: {default: 1G}}
