name: ln
options:
  - {flags: [-t, --target-directory], value: {name: DIR, type: directory}}
operands:
  - {name: TARGET, description: What the link points to, type: path, repeat: true, required: true}
  - {name: LINK, description: The name of the link or the folder to put it in, type: path, output: true, unless: [-t]}
recipes:
  - name: Create a symbolic link
    also: [make a symlink, shortcut to a file or folder, soft link pointing to another path,
      make one name point to another file]
    run: ln -s {target-path} {link-name}
    description: A relative target is taken from the link's folder
  - name: Point a symbolic link somewhere else
    also: [change the target of a symlink, update an existing link, overwrite a soft link,
      repoint a link to a new version]
    run: ln -sfn {target-path} {link-name}
    danger: Replaces whatever has the link's name
  - name: Create a hard link
    also: [second name for the same file, hardlink a file, share one inode between two names,
      same file in two places without copying]
    run: ln {file} {link-name}
  - name: Create a relative symbolic link
    also: [symlink that survives moving the folder, portable soft link, link with a relative path,
      work out the dots in a link's target]
    run: ln -sr {target-path} {link-name}
