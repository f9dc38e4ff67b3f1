Convert Unix line endings to Windows: {check: cat -A notes.txt, out: ^pear\^M}
