name: mount
operands:
  - name: SOURCE
    description: "The device, image or share to mount; without it the mounts are listed"
    type: path
    output: true
  - {name: DIRECTORY, description: Where to mount it, type: directory}

recipes:
  - name: Mount a disk or partition
    also: [attach a usb drive, access an external disk, make a device appear in a folder, open a pen drive]
    run: mount {device} {folder}
    description: Needs root
  - name: Mount an ISO image
    also: [open an iso file, look inside a disk image, loop mount, use a dvd image without burning it]
    run: mount -o loop,ro {image} {folder}
    description: Needs root
  - name: Mount everything in fstab
    also: [apply fstab changes without a reboot, test my fstab, mount all configured drives, reload the file system table]
    run: mount -a
    description: Needs root
  - name: Make a read-only file system writable
    also: [remount read write, read-only file system error, fix root mounted ro, change mount options in place]
    run: mount -o remount,rw {mount}
    description: Needs root
  - name: Mount an NFS share
    also: [attach a network file system, connect to a nas export, use a remote nfs folder, network drive on linux]
    run: mount -t nfs {host}:{remote-folder} {folder}
    ask: {remote-folder: {type: text}}
    description: Needs root
  - name: Mount a Windows share
    also: [connect to a samba folder, smb or cifs network drive, map a shared drive, access a windows file server]
    run: mount -t cifs //{host}/{share} {folder} -o username={login}
    description: Needs root
  - name: Show a folder in a second place
    also: [bind mount, mount one directory onto another, expose a folder inside a chroot, same directory at two paths]
    run: mount --bind {source-folder} {target-folder}
    description: Needs root
  - name: Make a RAM disk
    also: [mount a tmpfs, folder in memory, fast temporary storage, in-memory file system]
    run: mount -t tmpfs -o size={size} tmpfs {folder}
    ask: {size: {default: 512M}}
    description: Needs root
