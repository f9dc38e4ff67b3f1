name: lz4
operands:
  - {name: INPUT, description: "What to compress, or to decompress with -d; stdin if none", type: file}
  - {name: OUTPUT, description: "Where to write; with -m, more files to read", type: file, output: true, repeat: true}

recipes:
  - name: Compress a file with lz4
    also: [make a .lz4, fastest compression, light compression with little CPU, lz4 a file]
    run: lz4 {file} {output-file}
  - name: Unpack a .lz4 file
    also: [decompress lz4, extract an lz4, uncompress lz4 data, open an lz4 download]
    run: lz4 -d {archive} {output-file}
