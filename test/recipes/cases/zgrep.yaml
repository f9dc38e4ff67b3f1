Search inside .gz files: {given: {files: notes.txt.gz, pattern: apple}, setup: gzip notes.txt, lines: apple pie}
