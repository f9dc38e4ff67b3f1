name: findmnt
operands:
  - {name: TARGET, description: A device or a mount point; all if none, list: mounts, repeat: true}

recipes:
  - name: List the mounted file systems
    also: [what is mounted where, show mount points as a tree, mount options in effect, current mounts]
    run: findmnt
  - name: Find which file system a path is on
    also: [which disk holds this folder, mount point of a file, device behind a directory, is this path on nfs]
    run: findmnt -T {path}
  - name: Check fstab for mistakes
    also: [validate fstab before rebooting, verify mount configuration, will my fstab boot, lint the file system table]
    run: findmnt --verify
