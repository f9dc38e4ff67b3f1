all:
  skip: system
Preview what an install would do:
  given: {package: bash}
  out: newly installed
Download a package without installing it:
  skip: network
