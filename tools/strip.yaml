name: strip
recipes:
  - name: Remove the debug symbols from a binary
    also: [make an executable smaller, strip a program, shrink a compiled file, drop the symbol table]
    run: strip {file}
    danger: Removes the symbols from the file itself
