all: {given: {new-archive: new.zip, archive: old.zip}, setup: zip -q old.zip a.txt b.txt}
Zip a folder: {check: unzip -Z1 new.zip, out: docs/sub/deep.txt}
Zip some files: {check: unzip -Z1 new.zip, lines: notes.txt}
Zip with a password: {skip: interactive}
Zip a folder, leaving some files out: {given: {pattern: '*/sub/*'}, check: unzip -Z1 new.zip, out: readme, not: deep}
Add or update files in a zip: {check: unzip -Z1 old.zip, lines: a.txt|b.txt|notes.txt}
Remove a file from a zip: {given: {member: a.txt}, check: unzip -Z1 old.zip, lines: b.txt}
Zip as small as possible: {given: {paths: docs}, check: unzip -Z new.zip, out: defX}
Zip files without their folders: {given: {files: docs/sub/deep.txt}, check: unzip -Z1 new.zip, lines: deep.txt}
Zip into parts of a given size:
  given: {size: 64k}
  setup: head -c 99999 /dev/urandom > docs/noise
  check: test -f new.z01
