Get the file name from a path: {given: {path: docs/readme.md}, lines: readme.md}
Get a file name without its extension: {given: {extension: txt}, lines: notes}
