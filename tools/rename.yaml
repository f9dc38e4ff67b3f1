name: rename
operands:
  - name: EXPRESSION
    description: "Perl code that changes each name, such as s/old/new/"
    runs: code
    literal: true
    required: true
    unless: [-e, -E]
  - {name: FILE, description: The files to rename; their names are read from stdin if none, type: path, repeat: true}

recipes:
  - name: Rename many files by a pattern
    also: [bulk rename files, replace part of the name in many filenames, batch rename with a regex,
      mass search and replace in file names]
    run: rename 's/{old-text}/{new-text}/' {files}
  - name: Preview a bulk rename
    also: [dry run of renaming many files, see what the new names would be, test a rename pattern safely,
      try a batch rename without changing anything]
    run: rename -n 's/{old-text}/{new-text}/' {files}
  - name: Replace spaces in file names
    also: [turn spaces in filenames into underscores, remove blanks from file names,
      get rid of whitespace in names of files, make filenames shell friendly]
    run: rename 's/ /_/g' {files}
  - name: Make file names lower case
    also: [lowercase all filenames, convert names of files from capitals to small letters, rename uppercase files,
      normalise the case of file names]
    run: rename 'y/A-Z/a-z/' {files}
