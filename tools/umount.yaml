name: umount
operands:
  - {name: TARGET, description: The mount points or devices to unmount, list: mounts, repeat: true}

recipes:
  - name: Unmount a drive
    also: [safely remove a usb stick, detach a file system, eject an external disk, disconnect a mounted share]
    run: umount {mount}
    description: Needs root
  - name: Unmount a drive that is busy
    also: [target is busy, lazy unmount, detach a hung nfs share, cannot unmount]
    run: umount -l {mount}
    description: Needs root
    danger: Programs may still be writing, so unplugging the drive can lose data
