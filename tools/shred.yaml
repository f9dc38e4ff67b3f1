name: shred
danger: Overwrites the files beyond recovery
operands:
  - {name: FILE, description: The files to overwrite, type: file, repeat: true, required: true}

recipes:
  - name: Delete a file so that it cannot be recovered
    also: [securely erase a file, overwrite and remove sensitive data, wipe a file permanently,
      destroy a confidential document]
    run: shred -uz {files}
    description: SSDs and copy-on-write file systems may keep old copies
    danger: Destroys the files beyond recovery
  - name: Wipe a whole disk
    also: [erase a drive before selling it, overwrite a device with random data, destroy all data on a USB stick,
      sanitise a hard disk]
    run: shred -v -n {pass-count} -z {device}
    ask: {pass-count: {default: '1'}}
    danger: Destroys everything on the device
