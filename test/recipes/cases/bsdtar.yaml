all: {given: {archive: docs.zip}, setup: zip -qr docs.zip docs}
Unpack an archive of any format: {given: {target-folder: dest}, check: test -f dest/docs/readme.md}
List an archive of any format: {out: docs/readme.md}
Convert an archive to another format: {given: {new-archive: new.tar.gz}, check: tar -tzf new.tar.gz, out: readme}
