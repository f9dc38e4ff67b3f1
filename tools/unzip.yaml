name: unzip
syntax: {bundling: true, optionsFirst: true}
options:
  - {flags: [-d], value: {name: DIR, type: directory, output: true}, place: last}
  - {flags: [-x], value: {name: PATTERN, type: text, literal: true, greedy: true}, place: last}
  - {flags: [-P], value: {name: PASSWORD, type: secret}}
operands:
  - {name: ARCHIVE, description: The zip archive, type: file, required: true, unless: [-h, -v]}
  - {name: MEMBER, description: Only these members; all if none, literal: true, repeat: true, list: archive-members}

recipes:
  - name: Unpack a zip archive
    also: [extract a zip file, open a zip, get the files out of a zip, decompress a .zip I downloaded]
    run: unzip {archive}
    ask: {archive: {extensions: [.zip]}}
  - name: Unpack a zip into a folder
    also: [extract a zip to a specific directory, unzip somewhere else, choose the destination of a zip,
      unzip to another location]
    run: unzip {archive} -d {output-folder}
    ask: {archive: {extensions: [.zip]}}
  - name: List what is in a zip
    also: [see the contents of a zip without extracting, look inside a zip file, which files does this zip contain,
      preview a jar or zip]
    run: unzip -l {archive}
    ask: {archive: {extensions: [.zip]}}
  - name: Take one file out of a zip
    also: [extract a single file from a zip, unzip only some files, get a specific entry of a zip, partial unzip]
    run: unzip {archive} {member}
    ask: {archive: {extensions: [.zip]}}
  - name: Check a zip for damage
    also: [test a zip archive, is this zip corrupt, verify zip integrity, did the zip download completely]
    run: unzip -t {archive}
    ask: {archive: {extensions: [.zip]}}
  - name: Unpack a zip over existing files
    also: [unzip and overwrite without asking, force extraction of a zip, replace files quietly when unzipping,
      unzip with no prompts]
    run: unzip -oq {archive}
    ask: {archive: {extensions: [.zip]}}
    danger: Overwrites files of the same names
  - name: Print a file from a zip
    also: [read a file inside a zip without unpacking, unzip to standard output, view the manifest of a jar,
      cat a zipped file]
    run: unzip -p {archive} {member}
    ask: {archive: {extensions: [.zip]}}
  - name: Unpack a zip without its folders
    also: [extract all zip entries flat, ignore the directory structure when unzipping, junk paths on extraction,
      dump every zipped file in one place]
    run: unzip -j {archive}
    ask: {archive: {extensions: [.zip]}}
  - name: Unpack every zip in this folder
    also: [extract multiple zip files at once, unzip all archives here, batch unzip, open many zips in one go]
    run: unzip '*.zip'
  - name: Unpack a zip that has a password
    also: [open an encrypted zip, extract a protected zip file, unzip with a known password, unlock a zip archive]
    run: unzip -P {password} {archive}
    ask: {archive: {extensions: [.zip]}}
