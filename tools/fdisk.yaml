name: fdisk
recipes:
  - name: List the partition tables
    also: [show disk partitions with sectors, gpt or mbr, partition layout of every drive, view partition types]
    run: fdisk -l
    description: Needs root
  - name: Partition a disk
    also: [create a new partition, edit the partition table, delete or resize partitions, prepare a new drive]
    run: fdisk {device}
    description: Needs root
    danger: Writing a changed table can make the disk's data unreachable
