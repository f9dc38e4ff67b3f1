name: readelf
operands:
  - name: FILE
    description: "Object files, libraries or programs"
    type: file
    repeat: true
    required: true
    misreads: "^@"

recipes:
  - name: Show the header of an ELF file
    also: [which architecture is this binary for, entry point of an executable, is a program 32 or 64 bit, elf type]
    run: readelf -h {file}
  - name: Show a binary's needed libraries and rpath
    also: [dynamic section, soname of a library, runpath of an executable, dependencies without running it]
    run: readelf -d {file}
