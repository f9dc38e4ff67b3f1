name: zless
recipes:
  - name: Page through a .gz file
    also: [scroll a compressed log, browse gzipped text, pager for gz files, read a long gzip file screen by screen]
    run: zless {file}
