name: date
options:
  - {flags: [-d, --date], value: TIME}
  - {flags: [-r, --reference], value: {name: FILE, type: file}}
  - {flags: [-s, --set], value: TIME, danger: Changes the system clock}
operands:
  - {name: FORMAT, description: "How to print it, such as %F or %H:%M", prefix: +, literal: true}
  - {name: MMDDhhmm, description: Sets the system clock, matches: '^\d{8,12}(\.\d\d)?$'}
