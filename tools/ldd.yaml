name: ldd
operands:
  - {name: FILE, description: Programs or shared libraries, type: file, repeat: true, required: true}

recipes:
  - name: List the libraries that a program needs
    also: [shared library dependencies, error while loading shared libraries, which .so is missing, what is a binary linked against]
    run: ldd {file}
