Print a file's lines in reverse order: {given: {file: a.txt}, lines: c|b|a}
