all: {given: {archive: docs.7z, new-archive: new.7z}, setup: 7z a docs.7z docs}
Unpack a 7z archive: {setup: rm -r docs, check: test -f docs/sub/deep.txt}
Pack files into a 7z archive: {check: 7z l new.7z, out: notes.txt}
List what is in a 7z archive: {out: docs/readme.md}
Unpack a 7z archive into a folder: {given: {output-folder: new}, check: test -f new/docs/readme.md}
Pack a strongly encrypted archive: {input: "pw\npw\n", check: 7z l -ppw new.7z; ! 7z l -pno new.7z, out: notes.txt}
Check a 7z archive for damage: {out: Everything is Ok}
