name: dpkg
options:
  - {flags: [-c, --contents], certain: true, description: List the files in a .deb archive}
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
