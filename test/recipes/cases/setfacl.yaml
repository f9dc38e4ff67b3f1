all: {given: {user: root, group: root}}
Give one user access to a file: {check: getfacl notes.txt, out: user:root:rw-}
Give a group access to future files in a folder: {check: getfacl docs, out: default:group:root:rwx}
Remove all access control entries: {setup: setfacl -m u:root:r notes.txt, check: getfacl notes.txt, not: user:root}
