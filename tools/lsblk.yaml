name: lsblk
operands:
  - {name: DEVICE, description: Only these devices, type: path, repeat: true}

recipes:
  - name: List the disks and partitions
    also: [which drives are attached, find my usb stick's device name, block devices with sizes, show storage devices]
    run: lsblk
  - name: Show the file systems on the disks
    also: [is it ext4 or ntfs, partition format and label, file system types with uuids, where is each partition mounted]
    run: lsblk -f
  - name: Show the model and kind of each disk
    also: [is it an ssd or hdd, drive serial number, physical disks only, disk make and size]
    run: lsblk -d -o NAME,SIZE,MODEL,SERIAL,ROTA,TRAN
