name: rg
syntax: {bundling: true, optionsFirst: false}
options:
  - {flags: [-e, --regexp], value: {name: PATTERN, literal: true}, repeat: true}
  - {flags: [-f, --file], value: {name: FILE, type: file}, repeat: true}
  - {flags: [-g, --glob], value: {name: GLOB, literal: true}, repeat: true}
  - {flags: [-m, --max-count], value: NUM}
operands:
  - name: PATTERN
    description: What to search for
    literal: true
    required: true
    unless: [-e, -f, --files, --type-list]
  - {name: PATH, description: Where to search; the current folder if none, type: path, repeat: true}
recipes:
  - name: Search a code base quickly
    also: [fast recursive text search that respects gitignore, ripgrep for a pattern, find a symbol in a repository,
      look through source code for a regex]
    run: rg {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Search code of one language
    also: [ripgrep by file type, only python or js sources, restrict a code search to a language,
      search rust files for a symbol]
    run: rg -t {type} {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Search code, hidden and ignored files too
    also: [ripgrep including dotfiles, search files that gitignore excludes, rg misses my file,
      unrestricted code search]
    run: rg --hidden --no-ignore {pattern} {folder}
    ask: {folder: {default: .}}
  - name: List the source files that match
    also: [ripgrep file names only, which tracked files use a symbol, paths with a hit in a repository,
      rg without the matching lines]
    run: rg -l {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Search code in files that match a glob
    also: [ripgrep with a filename filter, include or exclude paths in a code search, limit rg to some files,
      search only test files]
    run: rg -g {glob} {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Search code with context, in any case
    also: [ripgrep ignoring case, rg with surrounding lines, see code around each hit,
      case insensitive repository search]
    run: rg -i -C {lines} {pattern} {folder}
    ask: {lines: {default: '2'}, folder: {default: .}}
  - name: Search code for a literal string
    also: [ripgrep without regex, rg fixed string, find code containing brackets or dots, exact snippet in a repository]
    run: rg -F -e {text} {folder}
    ask: {folder: {default: .}}
  - name: Count the matches in each source file
    also: [ripgrep hit counts, how many times per file in a repository, number of TODOs by file, rg statistics per file]
    run: rg -c {pattern} {folder}
    ask: {folder: {default: .}}
