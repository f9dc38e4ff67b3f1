name: ar
syntax: {bareLetters: first}
options:
  - {flags: [r], description: Add or replace members, certain: true}
  - {flags: [x], description: Extract members, certain: true}
  - {flags: [t], description: List members, certain: true}
  - {flags: [d], description: Delete members, certain: true}
  - {flags: [p], description: Print members, certain: true}
  - {flags: [q], description: Append members without looking for older ones, certain: true}
  - {flags: [c], description: Say nothing on creating the archive, certain: true}
  - {flags: [s], description: Write the index of symbols, certain: true}
  - {flags: [u], description: Replace only the members that are older, certain: true}
  - {flags: [v], description: Say more, certain: true}
operands:
  - name: KEYS
    description: "The operation and its modifiers, written together"
    matches: "^[abcdDfilmNoOpPqrsStTuUvVx]+$"
    unless: [r, x, t, d, p, q, s]
  - {name: ARCHIVE, description: The archive, type: file, output: true, required: true, misreads: "^@"}
  - name: MEMBER
    description: "Files to add, or members to pick out"
    type: path
    output: true
    repeat: true
    misreads: "^@"
