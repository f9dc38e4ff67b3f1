Convert tabs to spaces: {setup: printf '\tx\n' > notes.txt, out: ^    x}
