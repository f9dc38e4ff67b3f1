name: lsattr
recipes:
  - name: Show a file's special attributes
    also: [is this file immutable, list ext4 file flags, check for the append-only flag,
      why can root not edit this file]
    run: lsattr -d {path}
