name: perl
# Many letters take the rest of their word, so a word such as -pi.bak or -l012e is never split.
syntax: {bundling: unknown, optionsFirst: true, passesOn: true}
options:
  - {flags: [-e], value: {name: CODE, runs: code, literal: true}, repeat: true}
  - {flags: [-E], value: {name: CODE, runs: code, literal: true}, repeat: true}
  - {flags: [-l]}
  - {flags: [-I], value: {name: DIR, type: directory}, repeat: true}
  - {flags: [-M], value: {name: MODULE, attached: true}, repeat: true}
  - {flags: [-m], value: {name: MODULE, attached: true}, repeat: true}
operands:
  - {name: SCRIPT, description: The file to run, type: file, unless: [-e, -E]}
  - name: ARGUMENT
    description: "Passed to the program; under -n or -p, the files to read"
    type: path
    output: true
    repeat: true

recipes:
  - name: Edit files in place with a Perl expression
    also: [perl pie, substitute with a perl regex, perl search and replace keeping a backup, lookahead replacement in files]
    run: perl -p -i.bak -e {expression} {files}
    description: For example s/old/new/g. The originals are kept as .bak
  - name: Run Perl code on each line of a file
    also: [perl one-liner over input, print regex captures with perl, perl as awk, loop over lines in perl]
    run: perl -n -l -e {code} {file}
  - name: Check a Perl script's syntax
    also: [compile a pl file without running, find perl errors, validate perl code, perl syntax ok]
    run: perl -c {script}
