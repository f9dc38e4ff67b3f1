name: bzip2
syntax: {bundling: true}
operands:
  - name: FILE
    description: "The files to replace with compressed ones, or the reverse with -d; stdin if none"
    type: file
    repeat: true

recipes:
  - name: Unpack a .bz2 file
    also: [decompress bzip2, extract a bz2, bunzip a file, open a bzipped download]
    run: bzip2 -d {archive}
  - name: Compress a file with bzip2
    also: [make a .bz2, bzip a file and keep the original, bz2 compression, shrink a text file with bzip]
    run: bzip2 -k {files}
