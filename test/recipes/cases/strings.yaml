Show the readable text in a binary: {setup: printf '\001\002hello\000ab\000' > notes.txt, lines: hello}
