Show where a symbolic link points: {given: {path: link}, out: ^/.*/notes.txt}
