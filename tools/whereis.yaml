name: whereis
recipes:
  - name: Find a command's binary and manual
    also: [where are a program's files, locate the man page file, binary source and docs location, whereis a tool]
    run: whereis {program}
