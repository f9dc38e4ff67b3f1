version: 1
name: tar
description: Pack files into an archive, or unpack one
syntax: { oldStyle: true }
fileList: [--null, --files-from, "-"]

operands:
  - name: FILE
    description: Files to pack, or members to pick out
    type: path
    list: archive-members
    listOf: -f
    repeat: true

groups:
  - name: Mode
    pickOne: true
    required: true
    unless: [-r, -u, -d, --delete, -A, --test-label, --help, --usage, --version, --show-defaults, --show-snapshot-field-ranges]
  - { name: Other modes, pickOne: true }
  - { name: Compression, pickOne: true }
  - { name: Files already on disk, pickOne: true }

options:
  - flags: [-c, --create]
    description: Create an archive from files
    group: Mode
    help: Packs the files into a new archive. A file that has the archive's name is replaced.
  - flags: [-x, --extract, --get]
    description: Extract (unpack) files from an archive
    operandsNotOnDisk: true
    group: Mode
    help: Unpacks every member, or only those named. Compression is recognised without being asked for.
  - flags: [-t, --list]
    description: List what an archive holds
    operandsNotOnDisk: true
    group: Mode

  - flags: [-f, --file]
    description: The archive to write or read
    group: Archive
    help: A file, a device, or - for stdin or stdout. Without it tar uses $TAPE, else usually stdin or stdout.
    value:
      name: ARCHIVE
      type: file
      output: true
      misreads: "^[^/]*:"
      extensions: [.tar, .tar.gz, .tgz, .tar.bz2, .tbz, .tbz2, .tar.xz, .txz, .tar.zst, .tzst, .tar.lz, .tar.lzma, .tlz, .tar.lzo, .tar.Z, .taz]
  - flags: [-C, --directory]
    description: Work in this folder (extract into it)
    group: Archive
    help: Applies to the file names that follow it, so its place in the command matters.
    value: { name: DIR, type: directory, changesFolder: true }
    repeat: true
  - flags: [-v, --verbose]
    description: Name each file; twice for details
    group: Archive
    repeat: true

  - flags: [-z, --gzip, --gunzip, --ungzip]
    description: Compress with gzip (.tar.gz, .tgz)
    group: Compression
  - flags: [-j, --bzip2]
    description: Compress with bzip2 (.tar.bz2)
    group: Compression
  - flags: [-J, --xz]
    description: Compress with xz (.tar.xz), small but slow
    group: Compression
  - flags: [--zstd]
    description: Compress with zstd (.tar.zst), fast
    group: Compression
  - flags: [--lzip]
    description: Compress with lzip (.tar.lz)
    group: Compression
  - flags: [--lzop]
    description: Compress with lzop (.tar.lzo)
    group: Compression
  - flags: [-Z, --compress, --uncompress]
    description: Use the old Unix compressor (.tar.Z)
    group: Compression

  - flags: [-r, --append]
    description: Add files to an existing archive
    group: Other modes
    conflicts: &plainArchivesOnly [--create, --extract, --list, --gzip, --bzip2, --xz, --zstd, --lzip, --lzma, --lzop, --compress]
  - flags: [-u, --update]
    description: Add the files that changed since packing
    group: Other modes
    conflicts: *plainArchivesOnly
  - flags: [-d, --diff, --compare]
    description: Compare an archive with the files on disk
    group: Other modes
    conflicts: [--create, --extract, --list]
  - flags: [--delete]
    description: Remove members from an archive
    operandsNotOnDisk: true
    group: Other modes
    conflicts: *plainArchivesOnly
    danger: Removes the named members from the archive for good
  - flags: [-A, --catenate, --concatenate]
    description: Join other archives onto this one
    group: Other modes
    conflicts: *plainArchivesOnly
  - flags: [--test-label]
    description: Print or check the volume label
    operandsNotOnDisk: true
    group: Other modes
    conflicts: [--create, --extract, --list]

  - flags: [-a, --auto-compress]
    description: Pick the compressor by the archive's ending
    group: More compression
  - flags: [--no-auto-compress]
    description: Let the archive's ending decide nothing
    group: More compression
  - flags: [-I, --use-compress-program]
    description: Compress with a command of your own
    group: More compression
    help: It may have arguments, as in zstd -19. To unpack, tar adds -d to it.
    value: { name: COMMAND }
  - flags: [--lzma]
    description: Compress for a .tar.lzma file
    group: More compression
    conflicts: [--gzip, --bzip2, --zstd, --lzip, --lzop, --compress]

  - flags: [--exclude]
    place: { before: FILE }
    description: Skip names that match a pattern
    group: Leaving files out
    help: A wildcard pattern such as *.log. It only applies to the file names that follow it.
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [-X, --exclude-from]
    place: { before: FILE }
    description: Skip the patterns kept in a file
    group: Leaving files out
    value: { name: FILE, type: file }
    repeat: true
  - flags: [--exclude-vcs]
    place: { before: FILE }
    description: Skip .git, .svn and their like
    group: Leaving files out
  - flags: [--exclude-vcs-ignores]
    place: { before: FILE }
    description: Skip what .gitignore and its like name
    group: Leaving files out
  - flags: [--exclude-backups]
    place: { before: FILE }
    description: Skip editors' backups and locks
    group: Leaving files out
  - flags: [--exclude-caches]
    place: { before: FILE }
    description: Pack cache folders with only their tag
    group: Leaving files out
    help: A cache folder is one that holds a CACHEDIR.TAG file.
  - flags: [--exclude-caches-under]
    place: { before: FILE }
    description: Pack cache folders empty
    group: Leaving files out
  - flags: [--exclude-caches-all]
    place: { before: FILE }
    description: Skip cache folders altogether
    group: Leaving files out
  - flags: [--exclude-tag]
    place: { before: FILE }
    description: Pack folders holding NAME with only that
    group: Leaving files out
    value: { name: NAME }
    repeat: true
  - flags: [--exclude-tag-under]
    place: { before: FILE }
    description: Pack folders holding NAME empty
    group: Leaving files out
    value: { name: NAME }
    repeat: true
  - flags: [--exclude-tag-all]
    place: { before: FILE }
    description: Skip folders holding NAME altogether
    group: Leaving files out
    value: { name: NAME }
    repeat: true
  - flags: [--exclude-ignore]
    place: { before: FILE }
    description: Obey pattern files of this name, per folder
    group: Leaving files out
    value: { name: NAME }
    repeat: true
  - flags: [--exclude-ignore-recursive]
    place: { before: FILE }
    description: Obey such pattern files in subfolders too
    group: Leaving files out
    value: { name: NAME }
    repeat: true
  - flags: [--one-file-system]
    description: Do not cross into other mounts
    group: Leaving files out
  - flags: [-N, --newer, --after-date]
    description: Only files changed after a date
    group: Leaving files out
    help: A value that starts with / or . names a file whose time is used.
    value: { name: DATE }
    conflicts: [--newer-mtime, --listed-incremental]
  - flags: [--newer-mtime]
    description: Only files with contents newer than a date
    group: Leaving files out
    value: { name: DATE }
    conflicts: [--listed-incremental]
  - flags: [--no-recursion]
    description: Pack folders without what is in them
    group: Leaving files out
  - flags: [--recursion]
    description: Pack folders with all in them, as usual
    group: Leaving files out

  - flags: [-T, --files-from]
    description: Read the file names from a list
    group: Choosing files
    help: One name a line, or - for stdin.
    value: { name: FILE, type: file }
    repeat: true
  - flags: [--null]
    description: Names in the list end with NUL (find -print0)
    group: Choosing files
  - flags: [--no-null]
    description: Names in the next lists end with a newline
    group: Choosing files
  - flags: [--verbatim-files-from]
    description: Take each line of the list as just a name
    group: Choosing files
  - flags: [--no-verbatim-files-from]
    description: Allow options in the list, as usual
    group: Choosing files
  - flags: [--unquote]
    description: Read backslash escapes in names, as usual
    group: Choosing files
  - flags: [--no-unquote]
    description: Leave backslashes in names alone
    group: Choosing files
  - flags: [--add-file]
    description: One more file, even if named like an option
    group: Choosing files
    value: { name: FILE, type: path }
    repeat: true
  - flags: [-h, --dereference]
    description: Pack what symlinks lead to, not the links
    group: Choosing files
  - flags: [--hard-dereference]
    description: Pack each hard link as a full copy
    group: Choosing files
  - flags: [-K, --starting-file]
    description: Skip all members before this one
    group: Choosing files
    value: { name: MEMBER }
  - flags: [--occurrence]
    description: Take only the Nth copy of each named member
    group: Choosing files
    value: { name: N, type: integer, optional: true, default: 1 }
    conflicts: [--create]
  - flags: [--ignore-failed-read]
    description: Only warn about files that cannot be read
    group: Choosing files
  - flags: [--remove-files]
    description: Delete the originals once packed
    group: Choosing files
    danger: Deletes the original files once they are in the archive
  - flags: [-W, --verify]
    description: Read the new archive back to check it
    group: Choosing files
    conflicts: [--gzip, --bzip2, --xz, --zstd, --lzip, --lzma, --lzop, --compress]

  - flags: [--strip-components]
    description: Drop the first N folders of each path
    group: Member names
    value: { name: N, type: integer, min: 0 }
  - flags: [--one-top-level]
    description: Unpack everything inside one new folder
    group: Member names
    help: Without a value, the folder is named after the archive.
    value: { name: DIR, type: directory, optional: true, output: true }
    conflicts: [--absolute-names]
  - flags: [--transform, --xform]
    description: Rename members with a sed expression
    group: Member names
    help: For example s/^old/new/.
    value: { name: EXPRESSION, literal: true }
    repeat: true
  - flags: [-P, --absolute-names]
    description: Keep a leading / or ../ in paths
    group: Member names
    help: When unpacking, this lets the archive write anywhere on the machine.

  - flags: [--wildcards]
    description: Read * and ? in member names as wildcards
    group: Patterns
  - flags: [--no-wildcards]
    description: Read patterns as plain text
    group: Patterns
  - flags: [--wildcards-match-slash]
    description: Let * reach across folders
    group: Patterns
  - flags: [--no-wildcards-match-slash]
    description: Stop * at each /
    group: Patterns
  - flags: [--anchored]
    description: Match from the start of the path only
    group: Patterns
  - flags: [--no-anchored]
    description: Match from any folder in the path
    group: Patterns
  - flags: [--ignore-case]
    description: Match capitals and small letters alike
    group: Patterns
  - flags: [--no-ignore-case]
    description: Tell capitals from small letters, as usual
    group: Patterns

  - flags: [-k, --keep-old-files]
    description: Never overwrite; report each as an error
    group: Files already on disk
  - flags: [--skip-old-files]
    description: Never overwrite, and say nothing
    group: Files already on disk
  - flags: [--keep-newer-files]
    description: Overwrite only those older than the member
    group: Files already on disk
  - flags: [--overwrite]
    description: Write into them in place, through links too
    group: Files already on disk
  - flags: [-U, --unlink-first]
    description: Delete each before unpacking its member
    group: Files already on disk
  - flags: [--no-overwrite-dir]
    description: Leave folders' owners and modes as they are
    group: Files already on disk
  - flags: [--overwrite-dir]
    description: Reset folders' owners and modes, as usual
    group: Files already on disk

  - flags: [-O, --to-stdout]
    description: Print the members instead of saving them
    group: Unpacking
  - flags: [--to-command]
    description: Feed each member to a shell command
    group: Unpacking
    value: { name: COMMAND }
  - flags: [--ignore-command-error]
    description: Carry on quietly when that command fails
    group: Unpacking
  - flags: [--no-ignore-command-error]
    description: Count that command's failure as an error
    group: Unpacking
  - flags: [--backup]
    description: Keep a copy of each file that is replaced
    group: Unpacking
    value:
      name: METHOD
      optional: true
      default: existing
      open: true
      choices:
        - { value: numbered, description: name.~1~ and so on }
        - { value: simple, description: one copy with the suffix }
        - { value: existing, description: numbered where there are some already }
        - { value: none, description: no copies }
  - flags: [--suffix]
    description: The ending of those copies
    group: Unpacking
    value: { name: SUFFIX, default: "~" }
  - flags: [--keep-directory-symlink]
    description: Unpack through symlinks to folders
    group: Unpacking
  - flags: [--recursive-unlink]
    description: Wipe each folder before unpacking it
    group: Unpacking
    danger: Deletes all that is now in the folders being unpacked
  - flags: [-s, --preserve-order, --same-order]
    description: Save memory; names come in archive order
    group: Unpacking
    conflicts: [--create, --listed-incremental]

  - flags: [-p, --preserve-permissions, --same-permissions]
    description: Restore permissions exactly, as root does
    group: Owners and permissions
  - flags: [--no-same-permissions]
    description: Limit restored permissions by the umask
    group: Owners and permissions
  - flags: [--same-owner]
    description: Restore the stored owners, as root does
    group: Owners and permissions
  - flags: [--no-same-owner]
    description: Make unpacked files your own
    group: Owners and permissions
  - flags: [-o]
    description: Own what you unpack; or pack in v7 format
    group: Owners and permissions
  - flags: [--numeric-owner]
    description: Go by user and group IDs, not their names
    group: Owners and permissions
  - flags: [--owner]
    description: Store this user as the owner of all
    group: Owners and permissions
    value: { name: USER }
  - flags: [--group]
    description: Store this as the group of all
    group: Owners and permissions
    value: { name: GROUP }
  - flags: [--mode]
    description: Store permissions changed as by chmod
    group: Owners and permissions
    help: For example a+r or 644.
    value: { name: MODE }
  - flags: [--owner-map]
    description: Translate owners by the table in a file
    group: Owners and permissions
    value: { name: FILE, type: file }
  - flags: [--group-map]
    description: Translate groups by the table in a file
    group: Owners and permissions
    value: { name: FILE, type: file }
  - flags: [--acls]
    description: Keep access control lists
    group: Owners and permissions
  - flags: [--no-acls]
    description: Drop access control lists
    group: Owners and permissions
  - flags: [--xattrs]
    description: Keep extended attributes
    group: Owners and permissions
  - flags: [--no-xattrs]
    description: Drop extended attributes
    group: Owners and permissions
  - flags: [--xattrs-include]
    description: Keep only the attributes that match
    group: Owners and permissions
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [--xattrs-exclude]
    description: Drop the attributes that match
    group: Owners and permissions
    value: { name: PATTERN, literal: true }
    repeat: true
  - flags: [--selinux]
    description: Keep SELinux labels
    group: Owners and permissions
  - flags: [--no-selinux]
    description: Drop SELinux labels
    group: Owners and permissions

  - flags: [-m, --touch]
    description: Date unpacked files now
    group: Times and order
  - flags: [--mtime]
    description: Store this time for every file
    group: Times and order
    help: A date, @SECONDS, or a file named with a leading / or . whose time is used.
    value: { name: DATE }
  - flags: [--clamp-mtime]
    description: Apply --mtime only to files later than it
    group: Times and order
    requires: [--mtime]
  - flags: [--atime-preserve]
    description: Leave access times as they were
    group: Times and order
    value:
      name: METHOD
      optional: true
      default: replace
      open: true
      choices:
        - { value: replace, description: set them back after reading }
        - { value: system, description: ask the kernel not to change them }
  - flags: [--delay-directory-restore]
    description: Set folders' times and modes last of all
    group: Times and order
  - flags: [--no-delay-directory-restore]
    description: Set them as each folder is finished
    group: Times and order
  - flags: [--sort]
    description: The order in which a folder is packed
    group: Times and order
    value:
      name: ORDER
      default: none
      open: true
      choices:
        - { value: name, description: the same on every run }
        - { value: inode, description: fewer disk seeks }
        - { value: none, description: as the system lists it }

  - flags: [-g, --listed-incremental]
    description: Pack only changes since this snapshot file
    group: Incremental backups
    help: tar creates the snapshot file on the first run and rewrites it on each later one.
      Unpacking with it deletes files that the backup did not have.
    value: { name: FILE, type: file, output: true }
  - flags: [--level]
    description: 0 starts the snapshot afresh
    group: Incremental backups
    value: { name: N, type: integer, min: 0 }
  - flags: [-G, --incremental]
    description: The older kind, with no snapshot file
    group: Incremental backups
  - flags: [--check-device]
    description: Count a new device number as a change
    group: Incremental backups
  - flags: [--no-check-device]
    description: Disregard device numbers, as on NFS
    group: Incremental backups

  - flags: [-H, --format]
    description: The kind of tar archive to write
    group: Format
    value:
      name: FORMAT
      default: gnu
      choices:
        - { value: gnu, description: long names and large files }
        - { value: pax, description: "the modern standard, with exact times" }
        - { value: posix, description: another name for pax }
        - { value: ustar, description: "widely read, with limits on names and sizes" }
        - { value: oldgnu, description: for very early GNU tar }
        - { value: v7, description: the first Unix format }
  - flags: [--posix]
    description: Write the pax format
    group: Format
  - flags: [--old-archive, --portability]
    description: Write the v7 format
    group: Format
  - flags: [--pax-option]
    description: Set or drop pax header fields
    group: Format
    help: For example delete=atime,delete=ctime.
    value: { name: KEYWORDS }
    repeat: true
  - flags: [-V, --label]
    description: Name the volume, or demand that name
    group: Format
    value: { name: TEXT, literal: true }
  - flags: [-S, --sparse]
    description: Store files with holes compactly
    group: Format
  - flags: [--sparse-version]
    description: How to store such files in pax
    group: Format
    value: { name: VERSION, open: true, choices: ["0.0", "0.1", "1.0"] }
  - flags: [--hole-detection]
    description: How to find the holes
    group: Format
    value:
      name: METHOD
      open: true
      choices:
        - { value: seek, description: ask the file system }
        - { value: raw, description: read the whole file }

  - flags: [--totals]
    description: Report the size and speed at the end
    group: Messages
    help: With a signal's name, also report whenever that signal arrives.
    value: { name: SIGNAL, optional: true, open: true, choices: [USR1, USR2, HUP, INT, QUIT] }
  - flags: [--checkpoint]
    description: Report progress every N records
    group: Messages
    help: .N prints dots instead.
    value: { name: N, optional: true, default: 10 }
  - flags: [--checkpoint-action]
    description: What to do at each progress report
    group: Messages
    help: Also echo=TEXT, exec=COMMAND, sleep=SECONDS and ttyout=TEXT.
    value: { name: ACTION, open: true, choices: [dot, echo, bell, totals] }
    repeat: true
  - flags: [-w, --interactive, --confirmation]
    description: Ask before each file
    group: Messages
  - flags: [--warning]
    description: Turn a warning on, or off with no-
    group: Messages
    value:
      {
        name: KIND,
        open: true,
        choices: [all, none, no-file-changed, no-file-removed, no-timestamp, no-unknown-keyword],
      }
    repeat: true
  - flags: [--index-file]
    description: Write the verbose listing to a file
    group: Messages
    value: { name: FILE, type: file, output: true }
  - flags: [--full-time]
    description: List times with seconds and fractions
    group: Messages
  - flags: [--utc]
    description: List times in UTC
    group: Messages
  - flags: [-R, --block-number]
    description: Say where in the archive each member is
    group: Messages
  - flags: [-l, --check-links]
    description: Warn when some hard links are left out
    group: Messages
  - flags: [--show-omitted-dirs]
    description: Name the folders that were passed over
    group: Messages
  - flags: [--show-transformed-names, --show-stored-names]
    description: List names as they are after renaming
    group: Messages
  - flags: [--quoting-style]
    description: How odd characters in names are listed
    group: Messages
    value:
      name: STYLE
      default: escape
      open: true
      choices: [literal, escape, c, c-maybe, shell, shell-always, shell-escape, shell-escape-always, locale, clocale]
  - flags: [--quote-chars]
    description: Escape these characters too
    group: Messages
    value: { name: CHARACTERS, literal: true }
  - flags: [--no-quote-chars]
    description: Take characters back from --quote-chars
    group: Messages
    value: { name: CHARACTERS, literal: true }

  - flags: [--force-local]
    description: Do not read host:name as a remote archive
    group: Tapes and devices
  - flags: [--rsh-command]
    description: The program that reaches a remote archive
    group: Tapes and devices
    value: { name: COMMAND }
  - flags: [--rmt-command]
    description: The tape server to start on that host
    group: Tapes and devices
    value: { name: COMMAND }
  - flags: [-M, --multi-volume]
    description: Split over several tapes or files
    group: Tapes and devices
    conflicts: [--gzip, --bzip2, --xz, --zstd, --lzip, --lzma, --lzop, --compress]
  - flags: [-L, --tape-length]
    description: The size of one volume, in KiB or as 4G
    group: Tapes and devices
    value: { name: SIZE }
  - flags: [-F, --info-script, --new-volume-script]
    description: Run a command between volumes
    group: Tapes and devices
    value: { name: COMMAND }
  - flags: [--volno-file]
    description: Keep the count of volumes in a file
    group: Tapes and devices
    value: { name: FILE, type: file, output: true }
  - flags: [-b, --blocking-factor]
    description: Record size, in blocks of 512 bytes
    group: Tapes and devices
    value: { name: BLOCKS, type: integer, min: 1, default: 20 }
  - flags: [--record-size]
    description: Record size, in bytes or as 64K
    group: Tapes and devices
    value: { name: SIZE }
  - flags: [-B, --read-full-records]
    description: Wait for whole records from a pipe
    group: Tapes and devices
  - flags: [-i, --ignore-zeros]
    description: Read past end marks, for joined archives
    group: Tapes and devices
  - flags: [-n, --seek]
    description: Jump over members instead of reading them
    group: Tapes and devices
  - flags: [--no-seek]
    description: Read straight through, never jumping
    group: Tapes and devices
  - flags: [--restrict]
    description: Forbid the shell at the next-volume prompt
    group: Tapes and devices

  - flags: ["-?", --help]
    description: Print tar's own help
    group: About tar
  - flags: [--usage]
    description: Print every flag in brief
    group: About tar
  - flags: [--version]
    description: Print the version of tar
    group: About tar
  - flags: [--show-defaults]
    description: Print the settings built into this tar
    group: About tar
  - flags: [--show-snapshot-field-ranges]
    description: Print the limits of snapshot file fields
    group: About tar

recipes:
  - { name: Create a .tar.gz, description: Pack files and folders with gzip, args: [--create, --gzip, --file] }
  - { name: Extract here, description: Unpack an archive in the current folder, args: [--extract, --file] }
  - name: Extract into a folder
    description: Choose the folder, then set --file to the archive
    args: [--extract, --directory]
  - name: Extract into a new folder
    description: The folder is named after the archive
    args: [--extract, --one-top-level, --file]
  - { name: List an archive, description: Show its members with sizes and dates, args: [--list, --verbose, --file] }
  - name: Pack a project
    description: A .tar.gz without .git and node_modules
    args: [--create, --gzip, --exclude-vcs, --exclude, node_modules, --file]
