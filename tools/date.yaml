name: date
options:
  - {flags: [-d, --date], value: TIME}
  - {flags: [-r, --reference], value: {name: FILE, type: file}}
