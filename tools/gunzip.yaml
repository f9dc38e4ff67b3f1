name: gunzip
recipes:
  - name: Unpack a .gz file
    also: [decompress a gzip file, extract a gz, uncompress a .gz log or sql dump, open a gzipped file]
    run: gunzip {archive}
