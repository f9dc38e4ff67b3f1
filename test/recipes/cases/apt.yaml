all:
  skip: system
Search for a package:
  given: {words: ^coreutils$}
  out: (^|\n)coreutils/
List the installed packages:
  out: (^|\n)bash/.*installed
List the packages that can be upgraded:
  out: (^|\n)Listing
Show the details of a package:
  given: {package: bash}
  out: '(^|\n)Package: bash'
