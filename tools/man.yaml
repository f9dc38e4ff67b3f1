name: man
operands:
  - {name: SECTION, description: "The section to look in, such as 5 for file formats", matches: '^\d\w{0,5}$'}
  - {name: PAGE, description: "The pages to show, or with -k the words to search for", repeat: true}

recipes:
  - name: Read a command's manual
    also: [how do i use this command, documentation for a tool, open the help page, what do the options mean]
    run: man {topic}
  - name: Read a page from one section of the manual
    also: [man page of a config file format, docs of a c function, system call documentation, section 5 page]
    run: man {section-number} {topic}
  - name: Show where a manual page is stored
    also: [path of a man page, location of the documentation file, does a man page exist, find the roff source]
    run: man -w {topic}
