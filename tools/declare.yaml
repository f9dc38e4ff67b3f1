name: declare
aliases: [typeset, local, read, unset]
takesVariableNames: true
operands:
  - {name: NAME, repeat: true}
