Find out what kind of file this is: {out: ASCII text}
Show a file's character encoding: {out: charset=us-ascii}
Show a file's MIME type: {lines: text/plain}
Look inside a compressed file's type: {given: {files: a.txt.gz}, setup: gzip a.txt, out: ASCII text.*gzip}
