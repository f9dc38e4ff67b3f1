name: numfmt
recipes:
  - name: Convert bytes to a readable size
    also: ['bytes to KB, MB or GB', human readable number, how many gigabytes is this, format a byte count]
    run: numfmt --to=iec {number}
  - name: Convert a size such as 2G to bytes
    also: [gigabytes to bytes, parse a size with a suffix, how many bytes in 512M, 'expand K, M and G']
    run: numfmt --from=iec {size}
