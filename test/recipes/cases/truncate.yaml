Empty a file without deleting it: {check: wc -c < notes.txt, lines: '0'}
Shrink or extend a file to a size: {given: {size: 1K}, check: wc -c < new.txt, lines: '1024'}
