name: nm
operands:
  - name: FILE
    description: "Object files, libraries or programs; a.out if none"
    type: file
    repeat: true
    misreads: "^@"

recipes:
  - name: List the symbols in a binary
    also: [functions in an object file, demangled c++ names, symbol table, is a function defined in this library]
    run: nm -C {file}
  - name: List what a shared library exports
    also: [public functions of a .so, dynamic symbols, api of a compiled library, exported names]
    run: nm -D --defined-only {file}
  - name: List the symbols that a binary lacks
    also: [undefined symbols, which functions are imported, unresolved references, external dependencies of an object]
    run: nm -u {file}
