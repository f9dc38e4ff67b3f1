name: gzip
operands:
  - name: FILE
    description: "The files to replace with compressed ones, or the reverse with -d; stdin if none"
    type: path
    repeat: true

recipes:
  - name: Compress a file with gzip
    also: [make a .gz file, shrink a big log, gzip a file, make a file smaller to save space]
    run: gzip {files}
    description: The .gz takes the file's place
  - name: Compress a file and keep the original
    also: [gzip without deleting the source, make a .gz copy, compressed copy beside the file,
      leave the input when gzipping]
    run: gzip -k {files}
  - name: Unpack a .gz and keep it
    also: [decompress gzip without deleting the archive, extract a copy from a gz, gunzip but leave the compressed file,
      uncompress and retain the original]
    run: gzip -dk {archive}
  - name: Compress as much as gzip can
    also: [best gzip compression, highest gzip level, smallest .gz, maximum compression for one file]
    run: gzip -9 {files}
  - name: Compress each file in a folder
    also: [gzip all files recursively, one .gz per file, compress every log in a directory separately,
      gzip a tree file by file]
    run: gzip -r {folder}
  - name: Show the unpacked size of a .gz
    also: [compression ratio of a gzip file, how big will this be when extracted, original size of compressed data,
      gz file information]
    run: gzip -l {archive}
  - name: Check a .gz for damage
    also: [test gzip integrity, is this tar.gz corrupt, verify a compressed file, unexpected end of file in a gz]
    run: gzip -tv {archive}
