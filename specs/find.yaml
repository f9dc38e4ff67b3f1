version: 1
name: find
description: Look for files by name, kind, age, size or owner
syntax: { operandsFirst: true, bundling: false, abbreviations: false, attachedValues: false, doubleDash: false }

operands:
  - name: PATH
    description: Where to look; the current folder if none
    type: path
    repeat: true

# find reads its words as one expression, so `order` keeps settings before tests, and tests before actions.
options:
  - flags: [-name]
    description: Name matches a pattern, such as *.log
    group: Common
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [-iname]
    description: Name matches, in capitals or small letters
    group: Common
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [-type]
    description: "Kind: file, folder, link and so on"
    group: Common
    help: Several kinds may be joined with commas, as in f,l.
    value:
      name: KIND
      open: true
      choices:
        - { value: f, description: ordinary file }
        - { value: d, description: folder }
        - { value: l, description: symbolic link }
        - { value: s, description: socket }
        - { value: p, description: named pipe }
        - { value: b, description: block device }
        - { value: c, description: character device }
    repeat: true
  - flags: [-mtime]
    description: "Modified days ago: -7 within, +7 before"
    group: Common
    help: Counts whole days, rounding down, so +7 means at least eight days ago.
    value: { name: DAYS }
    repeat: true
  - flags: [-mmin]
    description: "Modified minutes ago: -30 within, +30 before"
    group: Common
    value: { name: MINUTES }
    repeat: true
  - flags: [-size]
    description: "Size: +100M larger, -10k smaller"
    group: Common
    help: Units are c for bytes, k, M and G; with none, blocks of 512 bytes. Sizes round up, so -1M finds only empty files.
    value: { name: SIZE }
    repeat: true
  - flags: [-empty]
    description: Empty file or folder
    group: Common
    repeat: true
  - flags: [-maxdepth]
    description: Go at most N levels deep
    group: Common
    order: -1
    help: Applies to the whole search. 1 looks only at what PATH itself holds.
    value: { name: N, type: integer, min: 0 }

  - flags: [-print]
    description: Print the path, as with no action
    group: Actions
    order: 1
    repeat: true
  - flags: [-ls]
    description: Print details, as a long listing does
    group: Actions
    order: 1
    repeat: true
  - flags: [-print0]
    description: Print the path and a NUL, for xargs -0
    group: Actions
    order: 1
    repeat: true
  - flags: [-printf]
    description: Print in a format of your own
    group: Actions
    order: 1
    help: '%p is the path, %f the name, %s the size, %u the owner and %T+ the time. End it with \n.'
    value: { name: FORMAT, literal: true }
    repeat: true
  - flags: [-exec]
    description: Run a command, with {} for the path
    group: Actions
    order: 1
    help: End with ; to run it once per file, or with {} + to pass many at once.
    value: { name: COMMAND, literal: true, until: [";", +] }
    repeat: true
  - flags: [-execdir]
    description: Run a command in each file's own folder
    group: Actions
    order: 1
    value: { name: COMMAND, literal: true, until: [";", +] }
    repeat: true
  - flags: [-ok]
    description: Run a command, asking for each file
    group: Actions
    order: 1
    value: { name: COMMAND, literal: true, until: [";"] }
    repeat: true
  - flags: [-okdir]
    description: Run it in the file's folder, asking first
    group: Actions
    order: 1
    value: { name: COMMAND, literal: true, until: [";"] }
    repeat: true
  - flags: [-delete]
    description: Delete (remove) what was found
    group: Actions
    order: 1
    help: Only the tests before it limit what it deletes. Try the search without it first.
    repeat: true
    danger: Deletes everything that passes the tests before it
  - flags: [-prune]
    description: Do not go into this folder
    group: Actions
    help: Usually followed by -o, as in -name .git -prune -o -print.
    repeat: true
  - flags: [-quit]
    description: Stop at the first find
    group: Actions
    order: 2
    repeat: true
  - flags: [-fprint]
    description: Write the paths to a file
    group: Actions
    order: 1
    value: { name: FILE, type: file, output: true }
    repeat: true
  - flags: [-fprint0]
    description: Write NUL-ended paths to a file
    group: Actions
    order: 1
    value: { name: FILE, type: file, output: true }
    repeat: true
  - flags: [-fprintf]
    description: Write to a file in a format of your own
    group: Actions
    order: 1
    value: { name: FILE FORMAT, count: 2, literal: true }
    repeat: true
  - flags: [-fls]
    description: Write the details to a file
    group: Actions
    order: 1
    value: { name: FILE, type: file, output: true }
    repeat: true

  - flags: ["!", -not]
    description: "Not: the next test must fail"
    group: Combining tests
    repeat: true
  - flags: [-o, -or]
    operator: or
    description: "Or: the tests before, else those after"
    group: Combining tests
    repeat: true
  - flags: [-a, -and]
    description: "And: what two tests in a row mean anyway"
    group: Combining tests
    repeat: true
  - flags: ["("]
    operator: open
    description: Open a group of tests
    group: Combining tests
    repeat: true
  - flags: [")"]
    operator: close
    description: Close a group of tests
    group: Combining tests
    repeat: true
  - flags: [","]
    description: Go on to the next tests whatever the result
    group: Combining tests
    repeat: true
  - flags: [-true]
    description: A test that always passes
    group: Combining tests
    repeat: true
  - flags: [-false]
    description: A test that never passes
    group: Combining tests
    repeat: true

  - flags: [-path, -wholename]
    description: Whole path matches, such as */src/*
    group: Paths
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [-ipath, -iwholename]
    description: Whole path matches, in either case
    group: Paths
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [-regex]
    description: Whole path matches a regular expression
    group: Paths
    value: { name: REGEX, literal: true }
    repeat: true
  - flags: [-iregex]
    description: The same, in either case
    group: Paths
    value: { name: REGEX, literal: true }
    repeat: true
  - flags: [-regextype]
    description: The dialect of the expressions after it
    group: Paths
    order: -1
    value: { name: DIALECT, default: emacs, open: true, choices: [posix-extended, posix-basic, egrep, awk, sed, emacs] }
    repeat: true

  - flags: [-newer]
    description: Modified later than this file was
    group: Times
    value: { name: FILE, type: path }
    repeat: true
  - flags: [-newermt]
    description: Modified after a date, such as 2024-05-31
    group: Times
    value: { name: DATE }
    repeat: true
  - flags: [-atime]
    description: "Read days ago: -7 within, +7 before"
    group: Times
    value: { name: DAYS }
    repeat: true
  - flags: [-amin]
    description: Read minutes ago
    group: Times
    value: { name: MINUTES }
    repeat: true
  - flags: [-anewer]
    description: Read since this file was modified
    group: Times
    value: { name: FILE, type: path }
    repeat: true
  - flags: [-newerat]
    description: Read after a date
    group: Times
    value: { name: DATE }
    repeat: true
  - flags: [-ctime]
    description: Status changed days ago
    group: Times
    help: A new owner, mode, name or content all change the status.
    value: { name: DAYS }
    repeat: true
  - flags: [-cmin]
    description: Status changed minutes ago
    group: Times
    value: { name: MINUTES }
    repeat: true
  - flags: [-cnewer]
    description: Status changed since this file was modified
    group: Times
    value: { name: FILE, type: path }
    repeat: true
  - flags: [-newerct]
    description: Status changed after a date
    group: Times
    value: { name: DATE }
    repeat: true
  - flags: [-used]
    description: Read this many days after its status changed
    group: Times
    value: { name: DAYS }
    repeat: true
  - flags: [-daystart]
    description: Count days by the calendar in later tests
    group: Times
    order: -1

  - flags: [-user]
    description: Owned by this user
    group: Owners and permissions
    value: { name: USER }
    repeat: true
  - flags: [-group]
    description: Belongs to this group
    group: Owners and permissions
    value: { name: GROUP }
    repeat: true
  - flags: [-perm]
    description: "Permissions: 644 exactly, -644 all, /222 any"
    group: Owners and permissions
    help: Modes may be written as for chmod too, such as -u+x.
    value: { name: MODE }
    repeat: true
  - flags: [-readable]
    description: You may read it
    group: Owners and permissions
    repeat: true
  - flags: [-writable]
    description: You may write to it
    group: Owners and permissions
    repeat: true
  - flags: [-executable]
    description: You may run it, or enter the folder
    group: Owners and permissions
    repeat: true
  - flags: [-uid]
    description: The owner has this ID
    group: Owners and permissions
    value: { name: ID }
    repeat: true
  - flags: [-gid]
    description: The group has this ID
    group: Owners and permissions
    value: { name: ID }
    repeat: true
  - flags: [-nouser]
    description: Its owner has no account any more
    group: Owners and permissions
    repeat: true
  - flags: [-nogroup]
    description: Its group does not exist any more
    group: Owners and permissions
    repeat: true

  - flags: [-L]
    description: Follow every symbolic link
    group: Links
    leading: true
  - flags: [-H]
    description: Follow only the links given as PATH
    group: Links
    leading: true
  - flags: [-P]
    description: Follow no links, as usual
    group: Links
    leading: true
  - flags: [-xtype]
    description: Kind of a link's target; l finds broken links
    group: Links
    value: { name: KIND, open: true, choices: [l, f, d, s, p, b, c] }
    repeat: true
  - flags: [-lname]
    description: A symlink whose target matches
    group: Links
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [-ilname]
    description: A symlink whose target matches in either case
    group: Links
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [-samefile]
    description: A hard link to this file
    group: Links
    value: { name: FILE, type: path }
    repeat: true
  - flags: [-links]
    description: Has this many hard links; +1 for several
    group: Links
    value: { name: N }
    repeat: true
  - flags: [-inum]
    description: Has this inode number
    group: Links
    value: { name: N }
    repeat: true

  - flags: [-mindepth]
    description: Skip the first N levels; 1 skips PATH itself
    group: The walk
    order: -1
    value: { name: N, type: integer, min: 0 }
  - flags: [-xdev, -mount]
    description: Do not cross into other mounts
    group: The walk
    order: -1
  - flags: [-fstype]
    description: Lies on this kind of file system
    group: The walk
    value: { name: TYPE, open: true, choices: [ext4, xfs, btrfs, tmpfs, nfs] }
    repeat: true
  - flags: [-depth]
    description: Visit a folder after what it holds
    group: The walk
    order: -1
  - flags: [-files0-from]
    description: Read NUL-ended starting paths from a file
    group: The walk
    order: -1
    value: { name: FILE, type: file }
  - flags: [-ignore_readdir_race]
    description: Say nothing of files that vanish meanwhile
    group: The walk
    order: -1

  - flags: [-O]
    description: How far find may reorder tests, 0 to 3
    group: About find
    value: { name: LEVEL, type: integer, min: 0, attached: true }
    leading: true
  - flags: [-D]
    description: Print debugging details
    group: About find
    value: { name: TOPICS, open: true, choices: [tree, search, stat, rates, opt, exec, all, help] }
    leading: true
  - flags: [--help, -help]
    description: Print find's own help
    group: About find
  - flags: [--version, -version]
    description: Print the version of find
    group: About find

recipes:
  - { name: Find by name, description: In capitals or small letters, args: [., -iname] }
  - { name: Big files, description: Over 100 MiB on this file system, args: [., -xdev, -type, f, -size, +100M, -ls] }
  - { name: Changed lately, description: Files modified in the last 24 hours, args: [., -type, f, -mtime, "-1"] }
  - { name: Empty folders, description: Folders with nothing in them, args: [., -type, d, -empty] }
  - { name: Broken links, description: Symlinks that lead nowhere, args: [., -xtype, l] }
