name: df
operands:
  - {name: FILE, description: A path on each file system to show; all if none, type: path, repeat: true}
recipes:
  - name: Show free disk space
    also: [how much space is left on my drives, is the disk full, check storage usage of all file systems,
      no space left on device, remaining hard drive capacity]
    run: df -h
  - name: Show free space where a folder lives
    also: [which partition is this directory on, room left for this path, what file system holds this folder,
      available space in the current directory]
    run: df -h {path}
    ask: {path: {default: .}}
  - name: Show free inodes
    also: [disk says full but has space, inode usage per file system, ran out of inodes,
      how many more files can be created]
    run: df -i
  - name: Show the type of each file system
    also: [is this disk ext4 or xfs, filesystem format of mounted drives, which file system am I using,
      disk usage with fs types]
    run: df -hT
