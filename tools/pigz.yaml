name: pigz
recipes:
  - name: Compress with gzip on all cores
    also: [parallel gzip, multithreaded compression to .gz, gzip is too slow on a huge file, faster gzip]
    run: pigz -k {files}
