name: gunzip
aliases: [zcat]
syntax: {bundling: true}
operands:
  - {name: FILE, description: The compressed files; stdin if none, type: path, repeat: true}

recipes:
  - name: Unpack a .gz file
    also: [decompress a gzip file, extract a gz, uncompress a .gz log or sql dump, open a gzipped file]
    run: gunzip {archive}
