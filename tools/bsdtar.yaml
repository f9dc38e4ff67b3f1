name: bsdtar
syntax: {oldStyle: true, optionsFirst: true}
options:
  - {flags: [-C], value: {name: DIR, type: directory, changesFolder: true}}
operands:
  - name: FILE
    description: "Files to pack, or members to pick out"
    type: path
    output: true
    repeat: true
    misreads: "^@"

recipes:
  - name: Unpack an archive of any format
    also: ['extract a rar, iso or cab file', open an archive whatever its type, universal extractor,
      get files out of an ISO image without mounting]
    run: bsdtar -xf {archive} -C {target-folder}
    ask: {target-folder: {default: .}}
  - name: List an archive of any format
    also: [see inside a rar or iso, contents of an unknown archive, what does this rpm contain,
      browse a disc image's files]
    run: bsdtar -tf {archive}
  - name: Convert an archive to another format
    also: [turn a zip into a tar.gz, repack a tarball as zip, change the archive type without extracting,
      recompress an archive]
    run: bsdtar -caf {new-archive} @{archive}
    description: The new archive's ending chooses its format
