Convert spaces to tabs: {setup: echo '    x' > notes.txt, out: ^\tx}
