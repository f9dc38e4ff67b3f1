Convert a file to UTF-8: {setup: printf 'caf\351\n' > notes.txt, check: cat new.txt, lines: café}
Turn accented letters into plain ASCII: {setup: echo café > notes.txt, lines: cafe}
Drop the bytes that are not valid UTF-8: {setup: printf 'a\377b\n' > notes.txt, lines: ab}
List the known character encodings: {out: UTF-16}
