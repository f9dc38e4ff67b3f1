name: xz
operands:
  - name: FILE
    description: "The files to replace with compressed ones, or the reverse with -d; stdin if none"
    type: file
    repeat: true

recipes:
  - name: Unpack a .xz file
    also: [decompress xz, extract an img.xz, uncompress an lzma file, open an xz download]
    run: xz -d {archive}
  - name: Compress a file with xz
    also: [make a .xz, lzma compression keeping the original, high ratio compression of one file, xz on all cores]
    run: xz -k -T 0 {files}
  - name: Compress a file as small as possible
    also: [maximum xz compression, best compression ratio whatever the time, extreme compression,
      squeeze a file to the minimum]
    run: xz -9 -e -k {files}
  - name: Read a .xz file without unpacking it
    also: [print xz compressed text, xz to standard output, view an xz log, cat an xz file]
    run: xz -dc {archive}
