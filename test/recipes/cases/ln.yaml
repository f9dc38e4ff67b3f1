Create a symbolic link: {given: {target-path: a.txt, link-name: new}, check: readlink new, lines: a.txt}
Point a symbolic link somewhere else: {given: {target-path: docs, link-name: link}, check: readlink link, lines: docs}
Create a hard link: {given: {link-name: new}, check: test new -ef notes.txt}
Create a relative symbolic link:
  given: {target-path: a.txt, link-name: dest/new}
  check: readlink dest/new
  lines: ../a.txt
