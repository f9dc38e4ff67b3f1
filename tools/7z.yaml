name: 7z
aliases: [7za, 7zr]
syntax: {globalOptions: true, optionsFirst: false}
options:
  - {flags: [-p], value: {name: PASSWORD, type: secret, optional: true}}
  - {flags: [-o], value: {name: DIR, type: directory, output: true, attached: true}}
  - {flags: [-bs], value: {name: STREAM, attached: true, glued: true}}
  - {flags: [-scc], value: {name: CHARSET, attached: true, glued: true}}
  - {flags: [-scs], value: {name: CHARSET, attached: true, glued: true}}
  - {flags: [-ao], value: {name: MODE, attached: true, glued: true}}
  - {flags: [-mx], value: {name: LEVEL, type: integer, optional: true}}
  - {flags: [-sdel], danger: Deletes the files once they are in the archive}
commands:
  - name: a
    operands: &packing
      - {name: ARCHIVE, description: The archive to make or update, type: file, output: true, required: true}
      - {name: FILE, description: What to add; everything here if none, type: path, repeat: true, misreads: "^@"}
  - name: u
    operands: *packing
  - name: x
    operands: &reading
      - {name: ARCHIVE, description: The archive, type: file, required: true}
      - {name: MEMBER, description: Only these members; all if none, literal: true, repeat: true}
  - name: e
    operands: *reading
  - name: l
    operands: *reading
  - name: t
    operands: *reading
  - name: d
    operands: *reading

recipes:
  - name: Unpack a 7z archive
    also: [extract a .7z file, open a 7-zip archive, decompress seven zip, get the files out of a 7z]
    run: 7z x {archive}
  - name: Pack files into a 7z archive
    also: [create a .7z, compress a folder with 7-zip, make a seven zip archive, add files to a 7z]
    run: 7z a {new-archive} {paths}
  - name: List what is in a 7z archive
    also: [contents of a .7z without extracting, look inside a 7-zip file, which files are in this 7z,
      preview a seven zip]
    run: 7z l {archive}
  - name: Unpack a 7z archive into a folder
    also: [extract a .7z to a directory, choose the destination for 7-zip, un7z somewhere else, 7z output directory]
    run: 7z x {archive} -o{output-folder}
  - name: Pack a strongly encrypted archive
    also: [7z with a password, AES protected archive that hides file names, encrypt a folder into one file,
      password protect a 7-zip]
    run: 7z a -p -mhe=on {new-archive} {paths}
  - name: Check a 7z archive for damage
    also: [test a .7z, is this 7-zip file corrupt, verify 7z integrity, validate a seven zip archive]
    run: 7z t {archive}
