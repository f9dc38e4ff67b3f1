name: unzip
recipes:
  - name: Unpack a zip archive
    also: [extract a zip file, open a zip, get the files out of a zip, decompress a .zip I downloaded]
    run: unzip {archive}
    ask: {archive: {extensions: [.zip]}}
