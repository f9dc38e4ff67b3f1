name: blkid
operands:
  - {name: DEVICE, description: Only these devices, type: path, repeat: true}

recipes:
  - name: Show the UUIDs of the partitions
    also: [find a disk's uuid for fstab, partition labels, identify a block device, file system id of a drive]
    run: blkid
    description: Needs root
