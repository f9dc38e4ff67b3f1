name: basename
recipes:
  - name: Get the file name from a path
    also: [strip the directory from a path, last part of a path, filename without its folder, drop leading directories]
    run: basename {path}
  - name: Get a file name without its extension
    also: [strip the suffix from a filename, remove the file ending from a name, stem of a file name, name without .txt]
    run: basename -s .{extension} {path}
