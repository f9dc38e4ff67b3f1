version: 1
name: ls
description: List files and what folders hold

operands:
  - name: FILE
    description: Files or folders; the current one if none
    type: path
    repeat: true

# ls lets the last of two rival options win, so none of them conflict.

options:
  - flags: [-l]
    description: "Long listing: permissions, owner, size, date"
    group: Common
  - flags: [-a, --all]
    description: Show hidden files (dot files) too
    group: Common
  - flags: [-A, --almost-all]
    description: Show hidden files, but not . and ..
    group: Common
  - flags: [-h, --human-readable]
    description: Sizes in K, M and G
    group: Common
  - flags: [-t]
    description: Newest first
    group: Common
  - flags: [-S]
    description: Biggest first
    group: Common
  - flags: [-r, --reverse]
    description: Turn the order around
    group: Common
  - flags: [-R, --recursive]
    description: Go into every subfolder
    group: Common
  - flags: [-d, --directory]
    description: Show a folder itself, not what it holds
    group: Common
  - flags: [-1]
    description: One name a line
    group: Common
  - flags: [--color]
    description: Colour names by their kind
    group: Common
    value:
      name: WHEN
      optional: true
      default: always
      open: true
      choices:
        - { value: auto, description: only on a terminal }
        - { value: always, description: in pipes too }
        - { value: never, description: plain text }

  - flags: [--sort]
    description: What to sort by
    group: Order
    value:
      name: KEY
      open: true
      choices:
        - { value: size, description: biggest first }
        - { value: time, description: newest first }
        - { value: extension, description: by ending }
        - { value: version, description: 2 before 10 }
        - { value: width, description: shortest name first }
        - { value: none, description: as stored }
  - flags: [--group-directories-first]
    description: Put folders above files
    group: Order
  - flags: [-X]
    description: Sort by extension
    group: Order
  - flags: [-v]
    description: Sort numbers by value, so 2 is before 10
    group: Order
  - flags: [-U]
    description: Leave unsorted, which is fastest
    group: Order
  - flags: [-f]
    description: Leave unsorted and show hidden files
    group: Order

  - flags: [--time]
    description: Which time to show and sort by
    group: Times
    help: Without it, the time when the contents were last modified.
    value:
      name: KIND
      open: true
      choices:
        - { value: atime, description: last read }
        - { value: ctime, description: "last change of contents, owner or mode" }
        - { value: birth, description: created }
  - flags: [-u]
    description: Go by the time of last access
    group: Times
    help: Sorts by it too, except with -l and no -t.
  - flags: [-c]
    description: Go by the time of last status change
    group: Times
    help: Sorts by it too, except with -l and no -t.
  - flags: [--time-style]
    description: How dates are written
    group: Times
    help: Or a + and a format as for date, such as +%F.
    value:
      name: STYLE
      open: true
      choices:
        - { value: long-iso, description: "2024-05-31 14:30" }
        - { value: full-iso, description: with nanoseconds and zone }
        - { value: iso, description: "short, in digits" }
        - { value: locale, description: as your language has it }
  - flags: [--full-time]
    description: Long listing with exact times
    group: Times

  - flags: [-n, --numeric-uid-gid]
    description: Long listing with owner and group as IDs
    group: Columns of the long listing
  - flags: [-g]
    description: Long listing without the owner
    group: Columns of the long listing
  - flags: [-o]
    description: Long listing without the group
    group: Columns of the long listing
  - flags: [-G, --no-group]
    description: Leave out the group
    group: Columns of the long listing
  - flags: [--author]
    description: Add the author, on Linux the owner again
    group: Columns of the long listing
  - flags: [-i, --inode]
    description: Add inode numbers
    group: Columns of the long listing
  - flags: [-Z, --context]
    description: Add SELinux labels
    group: Columns of the long listing

  - flags: [-s, --size]
    description: Add the disk space that each takes
    group: Sizes
  - flags: [--si]
    description: Sizes in k, M and G, counted in thousands
    group: Sizes
  - flags: [--block-size]
    description: The unit for sizes
    group: Sizes
    help: K, M and G count in 1024s; KB, MB and GB in 1000s. A number may come first, as in 4K.
    value: { name: SIZE, open: true, choices: [K, M, G, KB, MB, GB] }
  - flags: [-k, --kibibytes]
    description: Count disk space in KiB
    group: Sizes

  - flags: [-I, --ignore]
    description: Never show names that match a pattern
    group: Leaving names out
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [--hide]
    description: Hide names that match, except under -a or -A
    group: Leaving names out
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [-B, --ignore-backups]
    description: Hide backups, whose names end in ~
    group: Leaving names out

  - flags: [-L, --dereference]
    description: Describe each link's target instead
    group: Symbolic links
  - flags: [-H, --dereference-command-line]
    description: Follow only the links that you name
    group: Symbolic links
  - flags: [--dereference-command-line-symlink-to-dir]
    description: Follow the named links that lead to folders
    group: Symbolic links

  - flags: [-F]
    description: Mark folders /, programs *, links @ and more
    group: Marks after names
  - flags: [--classify]
    description: The marks of -F, with a choice of when
    group: Marks after names
    value: { name: WHEN, optional: true, default: always, open: true, choices: [auto, always, never] }
  - flags: [-p]
    description: Mark folders with a slash
    group: Marks after names
  - flags: [--file-type]
    description: The marks of -F, except on programs
    group: Marks after names
  - flags: [--indicator-style]
    description: Which marks to add
    group: Marks after names
    value:
      name: STYLE
      default: none
      open: true
      choices:
        - { value: slash, description: folders only }
        - { value: file-type, description: all kinds but programs }
        - { value: classify, description: all kinds }
        - { value: none, description: no marks }
  - flags: [--hyperlink]
    description: Make names clickable in the terminal
    group: Marks after names
    value: { name: WHEN, optional: true, default: always, open: true, choices: [auto, always, never] }

  - flags: [-C]
    description: Columns, read downwards
    group: Layout
  - flags: [-x]
    description: Columns, read across
    group: Layout
  - flags: [-m]
    description: Names run together with commas
    group: Layout
  - flags: [--format]
    description: The layout, by name
    group: Layout
    value:
      name: LAYOUT
      open: true
      choices:
        - { value: long, description: as -l }
        - { value: single-column, description: as -1 }
        - { value: vertical, description: as -C }
        - { value: across, description: as -x }
        - { value: commas, description: as -m }
  - flags: [-w, --width]
    description: Line width to fill; 0 for endless
    group: Layout
    value: { name: COLUMNS, type: integer, min: 0 }
  - flags: [-T, --tabsize]
    description: Distance between tab stops; 0 for spaces
    group: Layout
    value: { name: COLUMNS, type: integer, min: 0, default: 8 }
  - flags: [--zero]
    description: Put NUL after each entry, for xargs -0
    group: Layout
  - flags: [-D, --dired]
    description: Add the offsets that Emacs reads
    group: Layout

  - flags: [-Q, --quote-name]
    description: Put every name in "quotes"
    group: Odd characters in names
  - flags: [-N, --literal]
    description: Never quote names
    group: Odd characters in names
  - flags: [-b, --escape]
    description: Write unprintable characters with a backslash
    group: Odd characters in names
  - flags: [-q, --hide-control-chars]
    description: Write unprintable characters as ?
    group: Odd characters in names
  - flags: [--show-control-chars]
    description: Send unprintable characters unchanged
    group: Odd characters in names
  - flags: [--quoting-style]
    description: How names are quoted
    group: Odd characters in names
    value:
      name: STYLE
      open: true
      choices: [literal, escape, c, shell, shell-always, shell-escape, shell-escape-always, locale]

  - flags: [--help]
    description: Print the help of ls itself
    group: About ls
  - flags: [--version]
    description: Print the version of ls
    group: About ls

recipes:
  - {
      name: Everything in detail,
      description: Hidden files too and readable sizes,
      args: [-l, --all, --human-readable],
    }
  - { name: Latest changes last, description: The newest end up next to the prompt, args: [-l, -t, --reverse] }
  - { name: Biggest files first, description: With readable sizes, args: [-l, -S, --human-readable] }
