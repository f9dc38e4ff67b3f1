name: zip
# Many options have two letters: -rdb is -r -db, and -r -d -b would delete.
syntax: {bundling: unknown, optionsFirst: false, place: {before: ARCHIVE}}
# The page lists these for other systems, and gives -X a long name that zip does not know.
without:
  [--no-extra, -a, --ascii, -B, --binary, -C, --preserve-case, -E, --longnames, -I, --no-image, -N, --notes, -S,
   --system-hidden, -V, -AC, --archive-clear, -AS, --archive-set, -Bn, -C2, --preserve-case-2, -C5, --preserve-case-5,
   --datafork, --ignore-case, --absolute-path, -Q, --Q-flag, -VV, -w, -ww, --use-privileges, --volume-label]
options:
  - {flags: [-X, --strip-extra], certain: true}
  - {flags: [-x, --exclude], value: {name: PATTERN, type: text, literal: true, greedy: true}, place: last}
  - {flags: [-i, --include], value: {name: PATTERN, type: text, literal: true, greedy: true}, place: last}
  - {flags: [-P, --password], value: {name: PASSWORD, type: secret}}
  - {flags: [-m, --move], danger: Deletes the files once they are in the archive}
operands:
  - {name: ARCHIVE, description: The archive to make or update, type: file, output: true}
  - {name: FILE, description: "What to add, or with -d the members to delete", type: path, output: true, repeat: true}

recipes:
  - name: Zip a folder
    also: [compress a directory into a zip file, create a zip archive recursively, make a zip to send by email,
      pack a folder for Windows users]
    run: zip -r {new-archive} {folder}
  - name: Zip some files
    also: [put several files into a zip, compress a file as .zip, make a zip from a few documents, bundle attachments]
    run: zip {new-archive} {files}
  - name: Zip with a password
    also: [create an encrypted zip, password protect an archive, lock a zip file, secure a folder before sending it]
    run: zip -er {new-archive} {paths}
    description: Zip's own encryption is weak; 7z's is strong
  - name: Zip a folder, leaving some files out
    also: [exclude a pattern from a zip, zip without .git or node_modules, skip files when zipping,
      ignore a subfolder in the zip]
    run: zip -r {new-archive} {folder} -x {pattern}
  - name: Add or update files in a zip
    also: [put another file into an existing zip, refresh changed files in a zip, append to a zip archive,
      replace a file inside a zip]
    run: zip -u {archive} {files}
  - name: Remove a file from a zip
    also: [delete an entry in a zip archive, take __MACOSX out of a zip, drop a member without unzipping,
      strip a file from a zip]
    run: zip -d {archive} {member}
    danger: Deletes that file from the archive
  - name: Zip as small as possible
    also: [maximum zip compression, best compression level for a zip, make the zip smaller, tightest zip]
    run: zip -9 -r {new-archive} {paths}
  - name: Zip files without their folders
    also: [flat zip with no directory structure, junk the paths when zipping, store only file names in a zip,
      all files at the top of the archive]
    run: zip -j {new-archive} {files}
  - name: Zip into parts of a given size
    also: [split zip archive, multi-volume zip, zip too big for an attachment, spanned archive in chunks]
    run: zip -r -s {size} {new-archive} {folder}
    ask: {size: {default: 100m}}
