name: chattr
options:
  - {flags: [-i], description: Clear the immutable attribute, certain: true}
recipes:
  - name: Make a file impossible to change or delete
    also: [set the immutable flag, lock a file even against root, stop a config file from being overwritten,
      protect a file from deletion]
    run: chattr +i {file}
  - name: Unlock an immutable file
    also: [remove the immutable flag, operation not permitted even as root, cannot delete a file with sudo,
      allow changes to a locked file again]
    run: chattr -i {file}
