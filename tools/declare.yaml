name: declare
aliases: [typeset, local, read, unset]
# A name may hold an array index, which the shell evaluates.
operands:
  - {name: NAME, runs: shell, repeat: true}
