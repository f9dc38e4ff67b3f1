Create a file of a given size: {given: {size: 4K}, check: wc -c < new.txt, lines: '4096'}
