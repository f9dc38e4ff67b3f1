Delete a file so that it cannot be recovered: {check: test ! -e notes.txt}
Wipe a whole disk: {given: {device: a.txt}, check: cmp -n 6 a.txt /dev/zero}
