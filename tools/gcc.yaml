name: gcc
options:
  - {flags: [-l], value: LIBRARY, repeat: true, certain: true, description: Link with this library}
  - {flags: [-Wall], certain: true, description: Turn on the usual warnings}
  - {flags: [-Wextra], certain: true, description: Turn on further warnings}
  - {flags: [-pedantic], certain: true, description: Warn of what the chosen standard forbids}
  - {flags: [-O0], certain: true, description: Do not optimise}
  - {flags: [-O2], certain: true, description: Optimise for speed}
  - {flags: [-shared], certain: true, description: Make a shared library}
  - {flags: [-fPIC], certain: true, description: Make code that can be loaded at any address}
  - {flags: [-fsanitize], value: {name: CHECK, optional: true}, certain: true, description: "Add checks made at run time, such as address or undefined"}
recipes:
  - name: Compile a C program
    also: [build an executable from c source, turn a .c file into a program, compile hello world, link c files into a binary]
    run: gcc {files} -o {output-file}
  - name: Compile with warnings on
    also: [show all compiler warnings, catch mistakes in c code, strict compile, wall and wextra]
    run: gcc -Wall -Wextra {files} -o {output-file}
  - name: Compile for debugging
    also: [include debug symbols, build for gdb, no optimisation with line numbers, debug build of c code]
    run: gcc -g -O0 {files} -o {output-file}
  - name: Compile with optimisation
    also: [release build, make a c program faster, optimised binary, o2 build]
    run: gcc -O2 {files} -o {output-file}
  - name: Compile to an object file
    also: [compile without linking, make a .o file, separate compilation, build one translation unit]
    run: gcc -c {file}
  - name: Compile and link with a library
    also: [undefined reference error, link the math library, add include and library paths, use an external c library]
    run: gcc {files} -I {include-folder} -L {library-folder} -l {library} -o {output-file}
    ask: {include-folder: {default: .}, library-folder: {default: .}}
  - name: Build a shared library
    also: [create a .so file, dynamic library from c, position independent code, compile a plugin]
    run: gcc -shared -fPIC {files} -o {output-file}
  - name: Compile to a chosen C standard
    also: [use c99 or c11, set the language version, iso c conformance, pedantic build]
    run: gcc -std={standard} -pedantic {files} -o {output-file}
    ask: {standard: {default: c17}}
  - name: Show the assembly of a C file
    also: [compile to assembler, what code does the compiler generate, emit a .s file, view asm output]
    run: gcc -S {file}
  - name: Show a C file after preprocessing
    also: [expand macros, run only the preprocessor, see what includes pull in, test a define]
    run: gcc -E -D {macro} {file}
    ask: {macro: {default: DEBUG}}
  - name: Compile with memory error checks
    also: [address sanitizer, find buffer overflows and leaks, asan build, detect use after free]
    run: gcc -g -fsanitize=address {files} -o {output-file}
