name: gcc
aliases: [cc, g++, c++]
syntax: {bundling: false, attachedValues: true, doubleDash: false, optionsFirst: false}
options:
  - flags: [-o]
    description: Write the result to this file
    value: {name: FILE, type: file, output: true}
    certain: true
  - {flags: [-c], description: Compile to an object file and do not link, certain: true}
  - {flags: [-S], description: Compile to assembly, certain: true}
  - {flags: [-E], description: Only run the preprocessor, certain: true}
  - {flags: [-g], description: Add debugging information, certain: true}
  - flags: [-O]
    description: Optimise
    value: {name: LEVEL, optional: true, open: true, choices: [0, 1, 2, 3, s, g]}
    certain: true
  - {flags: [-Wall], description: Turn on the usual warnings, certain: true}
  - {flags: [-Wextra], description: Turn on more warnings, certain: true}
  - {flags: [-Werror], description: Treat warnings as errors, certain: true}
  - {flags: [-pedantic], description: Warn of what the standard forbids, certain: true}
  - flags: [-fsanitize=]
    description: Check for these faults when the program runs
    value: {name: CHECKS, open: true, separator: ",", choices: [address, undefined, thread, leak]}
    repeat: true
    certain: true
  - {flags: [-std=], description: "The version of the language, such as c11 or c++20", value: STANDARD, certain: true}
  - flags: [-D]
    description: Define a macro
    value: {name: "NAME[=VALUE]", attached: true}
    repeat: true
    certain: true
  - {flags: [-U], description: Undefine a macro, value: {name: NAME, attached: true}, repeat: true, certain: true}
  - flags: [-I]
    description: Look for headers in this folder too
    value: {name: DIR, type: directory}
    repeat: true
    certain: true
  - flags: [-L]
    description: Look for libraries in this folder too
    value: {name: DIR, type: directory}
    repeat: true
    certain: true
  # The linker takes from a library only what the files before it need.
  - flags: [-l]
    description: Link with this library
    value: {name: LIBRARY, attached: true}
    repeat: true
    place: last
    certain: true
  - flags: ["-Wl,"]
    description: "Pass options to the linker, with commas between them"
    value: OPTIONS
    repeat: true
    certain: true
  - {flags: [-Xlinker], description: Pass one word to the linker, value: OPTION, repeat: true, certain: true}
  - flags: [-x]
    description: "Read the files as this language, whatever their names"
    value: LANGUAGE
    place: first
    certain: true
  - {flags: [-MT], description: The target of the dependency rule, value: TARGET, certain: true}
  - {flags: [-s], description: Strip the symbols from the program, certain: true}
  - {flags: [-static], description: Link no shared libraries, certain: true}
  - {flags: [-shared], description: Make a shared library, certain: true}
  - {flags: [-fPIC], description: "Make position-independent code, as a shared library needs", certain: true}
  - {flags: [-pthread], description: Compile and link with POSIX threads, certain: true}
operands:
  - {name: FILE, description: "Source files, object files and archives", type: file, repeat: true, misreads: "^@"}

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
