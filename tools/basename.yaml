name: basename
syntax: {optionsFirst: true}
operands:
  - name: NAME
    description: "The path; without -a or -s, a second word is a suffix to remove"
    type: path
    output: true
    repeat: true
    required: true

recipes:
  - name: Get the file name from a path
    also: [strip the directory from a path, last part of a path, filename without its folder, drop leading directories]
    run: basename {path}
  - name: Get a file name without its extension
    also: [strip the suffix from a filename, remove the file ending from a name, stem of a file name, name without .txt]
    run: basename -s .{extension} {path}
