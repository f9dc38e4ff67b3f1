Delete a file: {check: test ! -e notes.txt}
Delete a folder and all that is in it: {check: test ! -e docs}
Force-delete without any questions: {given: {paths: docs}, check: test ! -e docs}
Delete, asking about each file: {input: "y\n", check: test ! -e notes.txt; cat, out: remove regular file}
Delete a file whose name starts with a dash: {given: {name: -f}, setup: touch ./-f, check: test ! -e ./-f}
