Change a file's encoding in place: {setup: printf 'caf\351\n' > notes.txt, check: cat notes.txt, lines: café}
