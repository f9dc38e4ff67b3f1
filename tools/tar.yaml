name: tar
options:
  - {flags: [-C, --directory], value: {name: DIR, type: directory, changesFolder: true}}
  - {flags: [-f, --file], value: {name: ARCHIVE, misreads: "^[^/]*:"}}
  - {flags: [-T, --files-from], value: FILE}
  - {flags: [-X, --exclude-from], value: FILE}
  - {flags: [--exclude], value: {name: PATTERN, literal: true}}
operands:
  - name: FILE
    description: "Files to pack, or members to pick out"
    type: path
    repeat: true
    list: archive-members
    listOf: -f

recipes:
  - name: Unpack a tar archive
    also: [extract a tar.gz, untar a tarball, open a .tgz file, decompress a tar.xz or tar.bz2,
      get the files out of a tar]
    run: tar -xf {archive}
    description: Any compression is recognised
  - name: Pack a folder into a .tar.gz
    also: [create a tarball, compress a directory with gzip, make a tgz archive,
      bundle files into one compressed archive, archive a folder]
    run: tar -czf {new-archive} {paths}
  - name: List what is in a tar archive
    also: [see the contents of a tarball without extracting, look inside a tar.gz, which files does this tgz contain,
      preview a tar file]
    run: tar -tvf {archive}
  - name: Unpack a tar archive into a folder
    also: [extract a tarball to a specific directory, untar somewhere else, choose the destination for a tar.gz,
      extract a tgz to another location]
    run: tar -xf {archive} -C {target-folder}
  - name: Unpack a .tar.gz, naming each file
    also: [extract a gzipped tarball verbosely, show files while untarring, watch the progress of an extraction,
      gunzip and untar in one step]
    run: tar -xzvf {archive}
  - name: Take one file out of a tar archive
    also: [extract a single file from a tarball, get only one folder from a tar.gz,
      restore a specific file from a backup, partial extraction]
    run: tar -xf {archive} {member}
    ask: {member: {list: archive-members}}
  - name: Pack a folder, leaving some files out
    also: [create a tarball excluding a pattern, archive without node_modules, skip a subdirectory when making a tar.gz,
      ignore logs in a backup]
    run: tar -czf {new-archive} --exclude={pattern} {paths}
  - name: Pack a folder into a .tar.xz
    also: [create an xz tarball, smallest possible archive of a directory, tar with the strongest compression,
      make a txz]
    run: tar -cJf {new-archive} {paths}
  - name: Pack a folder into a .tar.bz2
    also: [create a bzip2 tarball, make a tbz archive, tar with bzip compression, compress a directory as bz2]
    run: tar -cjf {new-archive} {paths}
  - name: Pack a folder into a .tar.zst
    also: [create a zstd tarball, fast compression of a directory, tar with zstandard, quick modern archive]
    run: tar --zstd -cf {new-archive} {paths}
  - name: Pack files without compressing
    also: [create a plain tar, uncompressed archive, bundle many files into one, just tar up a directory]
    run: tar -cvf {new-archive} {paths}
  - name: Unpack without the top folder
    also: [strip the leading directory when extracting, drop the first path component,
      extract the contents straight into here, avoid the wrapper folder of a release tarball]
    run: tar -xf {archive} --strip-components={count}
    ask: {count: {default: '1'}}
  - name: Unpack into a folder named after the archive
    also: [avoid a tarbomb, extract into a new directory of its own, keep extracted files from scattering,
      create a folder while untarring]
    run: tar -xf {archive} --one-top-level
  - name: Add files to a tar archive
    also: [append to an existing tar, put one more file in a tarball, extend an archive, update a tar with new files]
    run: tar -rf {archive} {paths}
    description: The archive must not be compressed
  - name: Unpack only files that match a pattern
    also: [extract by wildcard from a tarball, get all .conf files out of a tar.gz, selective untar by extension,
      glob inside an archive]
    run: tar -xf {archive} --wildcards {pattern}
  - name: Print a file from a tar archive
    also: [read a file inside a tarball without unpacking, extract to standard output, view one member of a tar.gz,
      cat a file in an archive]
    run: tar -xOf {archive} {member}
    ask: {member: {list: archive-members}}
  - name: Back up a folder with today's date
    also: [timestamped backup archive, daily backup of a directory, put the date in the tarball's name,
      snapshot a folder before changing it]
    shell: tar -czf {name}-"$(date +%F)".tar.gz {folder}
    ask: {name: {default: backup}}
  - name: Pack a folder's contents without its path
    also: [archive from inside a directory, tarball with no parent folders, relative paths in a tar,
      do not include the top directory]
    run: tar -czf {new-archive} -C {folder} .
  - name: Pack a project without .git and node_modules
    also: [tarball of source code only, archive a repository without version control files,
      share a project without its dependencies, exclude vcs folders]
    run: tar -czf {new-archive} --exclude-vcs --exclude=node_modules {folder}
  - name: Pack the files named in a list
    also: [create a tar from a file list, archive paths read from a text file, tarball of selected files,
      take the names to back up from a file]
    run: tar -czf {new-archive} -T {list-file}
  - name: Unpack and keep the permissions
    also: [restore a backup with its file modes, preserve permissions when extracting, ignore the umask while untarring,
      extract with the original access rights]
    run: tar -xpf {archive}
  - name: Compare a tar archive with the disk
    also: [what changed since the backup, verify a tarball against the files, diff an archive and a folder,
      is my tar still up to date]
    run: tar -df {archive}
  - name: Remove a file from a tar archive
    also: [delete a member of a tarball, drop one entry from a tar, take something out of an archive for good,
      edit a tar to lose a file]
    run: tar --delete -f {archive} {member}
    ask: {member: {list: archive-members}}
    description: The archive must not be compressed
    danger: Deletes that file from the archive
  - name: Pack a folder into parts of a given size
    also: [split a tarball into chunks, multi-part backup archive, tar.gz too large for one file,
      archive in pieces for upload]
    shell: tar -czf - {folder} | split -b {size} - {prefix}
    ask: {size: {default: 1G}, prefix: {default: archive.tar.gz.}}
