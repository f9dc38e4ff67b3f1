name: zgrep
recipes:
  - name: Search inside .gz files
    also: [grep compressed logs, find text in gzipped files without extracting, look through rotated log archives,
      match a pattern in a gz]
    run: zgrep {pattern} {files}
