Delete an empty folder: {given: {folder: dest}, check: test ! -e dest}
