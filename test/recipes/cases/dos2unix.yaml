Convert Windows line endings to Unix: {setup: printf 'a\r\n' > notes.txt, check: cat -A notes.txt, lines: a$}
Check which line endings a file has: {out: DOS +UNIX.* 0 +6}
