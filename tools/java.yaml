name: java
syntax: {optionsFirst: true, passesOn: true}
options:
  - flags: [-jar]
    description: Run the program in this jar
    value: {name: FILE, type: file, extensions: [.jar]}
    endsOptions: true
    certain: true
operands:
  - {name: CLASS, description: The main class or the source file to run, unless: [-jar], misreads: "^@"}
  - {name: ARGUMENT, description: Passed to the program, repeat: true}
