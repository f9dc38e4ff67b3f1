name: zstd
options:
  - flags: [-NUM]
    description: "How hard to compress, from 1 to 19"
    value: {name: LEVEL, type: integer}
    certain: true
  - {flags: [--adapt], value: {name: RANGE, optional: true}}
operands:
  - name: FILE
    description: "The files to compress, or to decompress with -d; stdin if none"
    type: path
    repeat: true

recipes:
  - name: Compress a file with zstd
    also: [make a .zst, fast compression of one file, zstandard compress, quickly shrink a large dump]
    run: zstd {files}
  - name: Unpack a .zst file
    also: [decompress zstandard, extract a zst, uncompress zstd data, open a zst download]
    run: zstd -d {archive}
  - name: Compress hard with zstd, on all cores
    also: [high zstd level, multithreaded zstandard, smaller .zst, best zstd ratio]
    run: zstd -19 -T0 {files}
