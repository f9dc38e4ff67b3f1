all: {given: {file: a.txt}}
Read a long file page by page: {lines: a|b|c}
Page through a file without wrapping lines: {skip: interactive}
Page through a file with its colours: {skip: interactive}
Open a file at its end and follow it: {skip: interactive}
