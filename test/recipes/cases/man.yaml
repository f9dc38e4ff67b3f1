Read a command's manual:
  given: {topic: ls}
  out: list directory contents
Read a page from one section of the manual:
  given: {section-number: '5', topic: passwd}
  out: ^PASSWD\(5\)
Show where a manual page is stored:
  given: {topic: ls}
  out: man1.ls.1
