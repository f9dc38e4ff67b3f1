Get the folder part of a path: {given: {path: docs/sub/deep.txt}, lines: docs/sub}
