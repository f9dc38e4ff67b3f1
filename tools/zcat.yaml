name: zcat
recipes:
  - name: Read a .gz file without unpacking it
    also: [print a compressed log, view the contents of a gzip file, cat a gzipped file, show rotated logs]
    run: zcat {files}
