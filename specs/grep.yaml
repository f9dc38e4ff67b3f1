version: 1
name: grep
description: Find the lines that match a pattern

operands:
  - name: PATTERN
    description: What to search for
    required: true
    literal: true
    unless: [--regexp, --file, --help, --version]
  - name: FILE
    description: Where to search; stdin if none
    type: path
    repeat: true

groups:
  - { name: Kind of pattern, pickOne: true }

options:
  - flags: [-i, --ignore-case]
    description: "Case-insensitive: a matches A"
    group: Common
  - flags: [-r, --recursive]
    description: Search whole folders
    group: Common
    help: With no FILE, searches the current folder. Follows only the symlinks that you name.
  - flags: [-n, --line-number]
    description: Number the lines
    group: Common
  - flags: [-v, --invert-match]
    description: Keep the lines that do not match
    group: Common
  - flags: [-w, --word-regexp]
    description: Whole words, not parts of longer ones
    group: Common
  - flags: [-l, --files-with-matches]
    description: Just name the files that match
    group: Common
  - flags: [-c, --count]
    description: Just count the matching lines, per file
    group: Common
  - flags: [-o, --only-matching]
    description: Show the match without the rest of its line
    group: Common
  - flags: [--color, --colour]
    description: Highlight matches in colour
    group: Common
    value:
      name: WHEN
      optional: true
      default: auto
      open: true
      choices:
        - { value: auto, description: only on a terminal }
        - { value: always, description: in pipes too }
        - { value: never, description: plain text }

  - flags: [-F, --fixed-strings]
    description: Plain text, with no special characters
    group: Kind of pattern
  - flags: [-E, --extended-regexp]
    description: Extended regex, where + ? ( ) are special
    group: Kind of pattern
  - flags: [-P, --perl-regexp]
    description: Perl regex, with \d and lookarounds
    group: Kind of pattern
  - flags: [-G, --basic-regexp]
    description: Basic regex, as usual
    group: Kind of pattern

  - flags: [-C, --context]
    shorthand: -NUM
    description: Show N lines on both sides
    group: Lines around a match
    help: A dash and a number, such as -3, does the same.
    value: { name: N, type: integer, min: 0 }
  - flags: [-A, --after-context]
    description: Show N lines after each match
    group: Lines around a match
    value: { name: N, type: integer, min: 0 }
  - flags: [-B, --before-context]
    description: Show N lines before each match
    group: Lines around a match
    value: { name: N, type: integer, min: 0 }
  - flags: [--group-separator]
    description: The line drawn between such blocks
    group: Lines around a match
    value: { name: TEXT, default: "--" }
  - flags: [--no-group-separator]
    description: Draw no line between such blocks
    group: Lines around a match

  - flags: [-e, --regexp]
    description: One of several patterns; any may match
    group: Patterns
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [-f, --file]
    description: Read patterns from a file, one a line
    group: Patterns
    value: { name: FILE, type: file }
    repeat: true
  - flags: [-x, --line-regexp]
    description: The pattern must fill the entire line
    group: Patterns
  - flags: [--no-ignore-case]
    description: Case-sensitive, undoing an earlier -i
    group: Patterns
  - flags: [-m, --max-count]
    description: Leave each file after N matching lines
    group: Patterns
    value: { name: N, type: integer }

  - flags: [--include]
    description: Only files named like this, such as *.c
    group: Which files
    value: { name: GLOB, literal: true }
    repeat: true
  - flags: [--exclude]
    description: Not files named like this
    group: Which files
    value: { name: GLOB, literal: true }
    repeat: true
  - flags: [--exclude-dir]
    description: Not folders named like this, such as .git
    group: Which files
    value: { name: GLOB, literal: true }
    repeat: true
  - flags: [--exclude-from]
    description: Not files named like the globs in a file
    group: Which files
    value: { name: FILE, type: file }
    repeat: true
  - flags: [-R, --dereference-recursive]
    description: Search whole folders, through symlinks too
    group: Which files
  - flags: [-d, --directories]
    description: What to do with a folder
    group: Which files
    value:
      name: ACTION
      default: read
      open: true
      choices:
        - { value: recurse, description: search all in it }
        - { value: skip, description: pass over it quietly }
        - { value: read, description: try it as a file }
  - flags: [-D, --devices]
    description: What to do with a device, pipe or socket
    group: Which files
    value:
      name: ACTION
      choices:
        - { value: read, description: search it }
        - { value: skip, description: pass over it quietly }

  - flags: [-I]
    description: Skip binary files
    group: Binary files
  - flags: [-a, --text]
    description: Search binary files as if they were text
    group: Binary files
  - flags: [--binary-files]
    description: What to do with a binary file
    group: Binary files
    value:
      name: TYPE
      default: binary
      choices:
        - { value: binary, description: only say that it matches }
        - { value: text, description: show its lines }
        - { value: without-match, description: skip it }
  - flags: [-U, --binary]
    description: On Windows, keep carriage returns
    group: Binary files
  - flags: [-z, --null-data]
    description: Lines end with NUL instead of a newline
    group: Binary files

  - flags: [-L, --files-without-match]
    description: Just name the files that do not match
    group: Output
  - flags: [-H, --with-filename]
    description: Start each line with its file's name
    group: Output
  - flags: [-h, --no-filename]
    description: Leave the file names off
    group: Output
  - flags: [--label]
    description: The file name to show for stdin
    group: Output
    value: { name: NAME }
  - flags: [-b, --byte-offset]
    description: Add each line's position in bytes
    group: Output
  - flags: [-T, --initial-tab]
    description: Align the text after names and numbers
    group: Output
  - flags: [-Z, --null]
    description: Put NUL after file names, for xargs -0
    group: Output
  - flags: [--line-buffered]
    description: Pass each line on at once, as for tail -f
    group: Output
  - flags: [-q, --quiet, --silent]
    description: Print nothing; only set the exit status
    group: Output
  - flags: [-s, --no-messages]
    description: Say nothing of missing or unreadable files
    group: Output

  - flags: [--help]
    description: Print grep's own help
    group: About grep
  - flags: [-V, --version]
    description: Print the version of grep
    group: About grep

recipes:
  - name: Search a project
    description: Every text file below here except in .git and node_modules
    args: [--recursive, --line-number, -I, --exclude-dir, .git, --exclude-dir, node_modules, --regexp]
  - name: Which files hold this text
    description: Names only; the text is taken as typed
    args: [--recursive, --files-with-matches, --fixed-strings, --regexp]
  - name: Errors in a log
    description: With three lines around each
    args: [--ignore-case, --extended-regexp, --context, "3", --regexp, error|fail|fatal]
  - name: A config file without its comments
    description: Blank lines go too
    args: [--invert-match, --extended-regexp, --regexp, "^[[:space:]]*(#|$)"]
