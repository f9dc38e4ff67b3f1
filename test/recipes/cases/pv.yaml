Copy a file with a progress bar: {check: cmp notes.txt new.txt}
Copy a file at a limited speed: {check: cmp notes.txt new.txt}
