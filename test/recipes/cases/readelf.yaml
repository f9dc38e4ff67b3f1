Show the header of an ELF file:
  given: {file: /bin/sh}
  out: 'ELF Header.*Machine:'
Show a binary's needed libraries and rpath:
  given: {file: /bin/sh}
  out: NEEDED
