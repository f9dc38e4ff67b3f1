name: patch
options:
  - {flags: [-d, --directory], value: {name: DIR, type: directory, changesFolder: true}}
operands:
  - {name: FILE, description: The file to change; those that the patch names if none, type: file}
  - {name: PATCH, description: The patch; stdin if none, type: file}
