name: dpkg
# An action takes no value. Its operands come after all the options.
syntax: {optionsFirst: true}
options:
  - {flags: [-i, --install]}
  - {flags: [--unpack]}
  - {flags: [-r, --remove]}
  - {flags: [-P, --purge]}
  - {flags: [--configure]}
  - {flags: [-a, --pending], description: Act on every package that is waiting for it}
  - {flags: [-l, --list]}
  - {flags: [-L, --listfiles]}
  - {flags: [-s, --status]}
  - {flags: [-S, --search]}
  - {flags: [-V, --verify]}
  - {flags: [--get-selections]}
  - {flags: [--compare-versions]}
  - {flags: [-x, --extract], description: Unpack the files of an archive into a folder, certain: true}
  - {flags: [-X, --vextract], description: Unpack the files of an archive and list them, certain: true}
  - {flags: [-f, --field], description: Print the control fields of an archive, certain: true}
  - {flags: [-c, --contents], description: List the files of an archive, certain: true}
  - {flags: [-I, --info], description: Describe an archive, certain: true}
  - {flags: [-b, --build], description: Make an archive from a folder, certain: true}
  - {flags: [--ctrl-tarfile], description: "Write the control files of an archive to stdout, as a tar file"}
  - {flags: [--fsys-tarfile], description: "Write the files of an archive to stdout, as a tar file"}
operands:
  - {name: ARCHIVE, description: The .deb file, type: file, required: true, when: [-x, -X, -f, -c, -I]}
  - {name: DIRECTORY, description: Where to unpack it, type: directory, output: true, required: true, when: [-x, -X]}
  - {name: FILE, description: The .deb files, type: path, repeat: true, required: true, when: [-i, --unpack]}
  - name: NAME
    description: "The packages, patterns or fields that the action is about"
    repeat: true
    unless: [-x, -X, -c, -i, --unpack]

recipes:
  - name: Install a .deb file
    also: [install a downloaded package, open a debian package, set up software from a local deb, sideload a package]
    run: dpkg -i {file}
    ask: {file: {extensions: [.deb]}}
    description: Needs root
  - name: Find which package a file belongs to
    also: [what installed this file, which package provides a binary, owner package of a path, where did this command come from]
    run: dpkg -S {path}
  - name: List the files that a package installed
    also: [where did a package put its files, contents of an installed package, find a program's config and docs, installed paths]
    run: dpkg -L {package}
  - name: Check whether a package is installed
    also: [which version of a package do i have, package status, is this software present, installed or not]
    run: dpkg -s {package}
  - name: List installed packages by name pattern
    also: [find installed packages matching a word, which kernels are installed, dpkg list with versions, filter my packages]
    run: dpkg -l {pattern}
  - name: List the contents of a .deb file
    also: [look inside a deb, what would this package install, inspect a package file, preview a debian archive]
    run: dpkg -c {file}
  - name: Finish an interrupted installation
    also: [dpkg was interrupted, configure half installed packages, recover from a failed upgrade, repair the package database]
    run: dpkg --configure -a
    description: Needs root
