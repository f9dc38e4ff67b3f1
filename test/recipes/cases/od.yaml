Show each byte as a character or escape: {given: {file: a.txt}, out: a +\\n +b}
