name: jq
syntax: {bundling: true, optionsFirst: false}
options:
  - {flags: [--arg], value: {name: NAME VALUE, count: 2}, repeat: true}
  - {flags: [--argjson], value: {name: NAME JSON, count: 2}, repeat: true}
  - {flags: [--slurpfile], value: {name: NAME FILE, count: 2}, repeat: true}
  - {flags: [--rawfile], value: {name: NAME FILE, count: 2}, repeat: true}
  - {flags: [-C, --color-output], description: Colour the output even in a pipe}
  - {flags: [-M, --monochrome-output], description: Never colour the output}
  - {flags: [--args]}
  - {flags: [--jsonargs]}
  - {flags: [-f, --from-file], description: Read the filter from the file named by the first operand}
operands:
  - {name: FILTER, description: "What to pick out or compute, such as .name", literal: true, unless: [-f]}
  - {name: FILTER-FILE, description: The file that holds the filter, type: file, required: true, when: [-f]}
  - {name: FILE, description: The JSON to read; stdin if none, type: file, repeat: true, unless: [--args, --jsonargs]}
  - {name: ARGUMENT, description: Given to the filter in $ARGS.positional, repeat: true, when: [--args, --jsonargs]}
