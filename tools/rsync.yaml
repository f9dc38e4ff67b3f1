name: rsync
syntax: {bundling: true, optionsFirst: false}
options:
  - {flags: [-4, --ipv4], description: Prefer IPv4}
  - {flags: [-6, --ipv6], description: Prefer IPv6}
  - {flags: [--exclude], value: {name: PATTERN, literal: true}, repeat: true}
  - {flags: [--include], value: {name: PATTERN, literal: true}, repeat: true}
  - {flags: [-f, --filter], value: {name: RULE, literal: true}, repeat: true}
  - {flags: [-e, --rsh], value: COMMAND}
  - {flags: [--delete], danger: Deletes the files at the destination that the source lacks}
  - {flags: [--delete-excluded], danger: Deletes the excluded files at the destination}
  - {flags: [--remove-source-files], danger: Deletes each source file once it is copied}
operands:
  - name: SRC
    description: "What to copy, here or as host:path; a folder that ends in / gives only its content"
    type: path
    output: true
    repeat: true
    required: true
    misreads: "^[^/]*:"
  - name: DEST
    description: "Where to put it, here or as host:path; without it the source is listed"
    type: path
    output: true
    misreads: "^[^/]*:"

recipes:
  - name: Sync one folder to another
    also: [copy only what changed, incremental backup of a directory, keep two folders the same, update a copy on an external drive]
    run: rsync -av {source-folder}/ {target-folder}
  - name: Sync a folder to a server
    also: [upload a directory incrementally over ssh, deploy a site to a remote host, back up to another machine, push changed files with compression]
    run: rsync -avz {source-folder}/ {host}:{remote-folder}
    ask: {remote-folder: {type: text}}
  - name: Sync a folder from a server
    also: [download a remote directory incrementally, pull changed files from a host, back up a server to my computer, fetch only new remote files]
    run: rsync -avz {host}:{remote-folder}/ {target-folder}
    ask: {remote-folder: {type: text}}
  - name: Mirror a folder, deleting extra files
    also: [make an exact replica of a directory, remove files that are gone from the source, one way sync with delete, identical backup copy]
    run: rsync -av --delete {source-folder}/ {target-folder}
    danger: Deletes whatever the target has and the source lacks
  - name: Preview what a sync would change
    also: [rsync dry run, test a sync without copying, which files would be transferred or deleted, simulate a backup]
    run: rsync -avn --delete {source-folder}/ {target-folder}
  - name: Copy with a progress bar
    also: [show progress while copying a big folder, how far along is the copy, transfer speed and percentage, cp with progress]
    run: rsync -ah --info=progress2 {path} {target-folder}
  - name: Copy a folder except some files
    also: [exclude node_modules from a copy, skip a pattern when syncing, leave out a subfolder, backup ignoring certain files]
    run: rsync -av --exclude={pattern} {source-folder}/ {target-folder}
  - name: Resume a large transfer to a server
    also: [continue an interrupted copy, keep partial files, upload over a flaky connection, restart a broken scp]
    run: rsync -avP {path} {host}:{remote-folder}
    ask: {remote-folder: {type: text}}
  - name: Sync over another SSH port
    also: [rsync with a custom port, rsync with ssh options, server uses port 2222 for syncing, choose the remote shell]
    run: rsync -avz -e 'ssh -p {port}' {source-folder}/ {host}:{remote-folder}
    ask: {remote-folder: {type: text}}
  - name: Copy only files of one type, keeping folders
    also: [sync just the jpg files, include a pattern and exclude the rest, copy by extension with directory structure, filter a backup]
    run: rsync -avm --include='*/' --include={pattern} --exclude='*' {source-folder}/ {target-folder}
  - name: Copy without overwriting newer files
    also: [update only older files, skip files that are newer at the destination, merge two folders by date, keep the latest version]
    run: rsync -avu {source-folder}/ {target-folder}
  - name: Copy only the files that are missing
    also: [skip existing files, never overwrite in a sync, add new files only, fill the gaps in a copy]
    run: rsync -av --ignore-existing {source-folder}/ {target-folder}
  - name: Move files by syncing them
    also: [delete the source after transfer, move a big folder safely, migrate data to another disk, transfer and remove originals]
    run: rsync -av --remove-source-files {source-folder}/ {target-folder}
    danger: Deletes each source file once it is copied
  - name: Sync at a limited speed
    also: [limit the bandwidth of a backup, throttle rsync, copy slowly, do not hog the network while syncing]
    run: rsync -av --bwlimit={rate} {source-folder}/ {target-folder}
    ask: {rate: {default: 5M}}
  - name: Verify a copy by checksum
    also: [check that a backup matches, compare folder contents not dates, find corrupted copies, itemise the differences of a sync]
    run: rsync -rcni {source-folder}/ {target-folder}
  - name: Make a snapshot backup with hard links
    also: [time machine style backup, daily snapshots that share unchanged files, deduplicated backup, link to the previous backup]
    run: rsync -a --link-dest={previous-folder} {source-folder}/ {new-folder}
    description: A relative previous folder starts at the new one
  - name: Copy the files named in a list
    also: [sync from a file list, transfer selected paths, copy files listed in a text file, files from a manifest]
    run: rsync -av --files-from={file} {source-folder} {target-folder}
  - name: Copy a folder with every attribute
    also: [preserve acls xattrs and hard links, full system backup, clone a file system tree faithfully, keep owners and permissions exactly]
    run: rsync -aHAX --numeric-ids {source-folder}/ {target-folder}
  - name: Copy only the folder structure
    also: [recreate directories without files, empty copy of a tree, clone a directory layout, folders only]
    run: rsync -a --include='*/' --exclude='*' {source-folder}/ {target-folder}
  - name: Sync, leaving out large files
    also: [skip files above a size, back up small files only, maximum file size for a copy, do not transfer huge files]
    run: rsync -av --max-size={size} {source-folder}/ {target-folder}
    ask: {size: {default: 100M}}
