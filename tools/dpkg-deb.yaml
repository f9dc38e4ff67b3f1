name: dpkg-deb
syntax: {optionsFirst: true}
options:
  - {flags: [-b, --build]}
  - {flags: [-c, --contents]}
  - {flags: [-e, --control]}
  - {flags: [-f, --field]}
  - {flags: [-I, --info]}
  - {flags: [-R, --raw-extract]}
  - {flags: [-W, --show]}
  - {flags: [-x, --extract]}
  - {flags: [-X, --vextract]}
operands:
  - {name: ARCHIVE, description: The .deb file, type: file, required: true, unless: [-b]}
  - name: DIRECTORY
    description: "Where to unpack it, or with --build what to pack"
    type: directory
    output: true
    when: [-b, -e, -R, -x, -X]
  - {name: OUTPUT, description: The archive to write, type: path, output: true, when: [-b]}
  - {name: NAME, description: The fields or control files to show, repeat: true, when: [-f, -I]}
