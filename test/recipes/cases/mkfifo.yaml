Create a named pipe: {check: test -p new.txt}
