name: tar
options:
  - {flags: [-C, --directory], value: {name: DIR, type: directory, changesFolder: true}}
  - {flags: [-f, --file], value: ARCHIVE}
  - {flags: [-T, --files-from], value: FILE}
  - {flags: [-X, --exclude-from], value: FILE}
  - {flags: [--exclude], value: {name: PATTERN, literal: true}}
