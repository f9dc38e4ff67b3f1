all:
  skip: system
Find which package a file belongs to:
  given: {path: /etc/debian_version}
  out: '(^|\n)base-files:'
List the files that a package installed:
  given: {package: base-files}
  out: (^|\n).etc.debian_version\n
Check whether a package is installed:
  given: {package: bash}
  out: install ok installed
List installed packages by name pattern:
  given: {pattern: bas*}
  out: '(^|\n)ii +bash '
List the contents of a .deb file:
  given: {file: p.deb}
  setup: 'mkdir -p p/DEBIAN && chmod 755 p/DEBIAN && echo hi > p/hello && printf ''Package: p\nVersion: 1\nArchitecture: all\nMaintainer: none\nDescription: p\n'' > p/DEBIAN/control && dpkg-deb -b p p.deb'
  out: hello
