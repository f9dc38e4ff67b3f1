name: whatis
recipes:
  - name: Describe a command in one line
    also: [what does this command do, short summary of a tool, purpose of a program, one line manual]
    run: whatis {program}
