name: fdfind
recipes:
  - name: Find files quickly by a name pattern
    also: [fast file search that respects gitignore, fd search by regex,
      simple way to look for a filename in a repository, quick filename lookup in a project]
    run: fdfind {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Find project files of one extension
    also: [fd by file type, list the tracked source files with an ending,
      'fast search by suffix, skipping ignored files', all .js files outside gitignore]
    run: fdfind -e {extension}
  - name: Find files, hidden and ignored ones too
    also: [fd including dotfiles, search names in gitignored folders, fd does not show my file,
      unrestricted filename search]
    run: fdfind -H -I {pattern}
  - name: Find project folders quickly
    also: [fd for directories only, fast folder lookup by regex, directory names in a repository,
      'match folder names, skipping ignored ones']
    run: fdfind -t d {pattern}
  - name: Run a command on each match, in parallel
    also: [fd exec, process found files concurrently, do something with every file of an extension,
      batch job over fd results]
    run: fdfind -e {extension} -x {command}
