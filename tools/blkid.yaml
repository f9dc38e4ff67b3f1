name: blkid
recipes:
  - name: Show the UUIDs of the partitions
    also: [find a disk's uuid for fstab, partition labels, identify a block device, file system id of a drive]
    run: blkid
    description: Needs root
