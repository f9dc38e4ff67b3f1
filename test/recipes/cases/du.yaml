Show the total size of a folder: {given: {path: docs}, out: ^\d+K\tdocs\n$}
Find the largest folders: {out: ^\S+\t\.\n\S+\t\./docs\n}
Show the size of each subfolder: {out: \./docs\n, not: docs/sub}
Show the size of everything here, sorted: {out: docs\n$}
Find the largest files and folders at any depth: {given: {count: '3'}, out: big.bin\n$}
Add up the size of several files: {out: total\n$}
Show a folder's size, leaving some files out: {given: {pattern: '*.bin'}, out: ^\d\dK}
Find which folders hold the most files: {out: \n10\t\./docs}
