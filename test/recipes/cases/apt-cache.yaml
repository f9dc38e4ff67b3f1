Show the available versions of a package:
  given: {package: bash}
  out: 'Installed: \d'
Show what a package depends on:
  given: {package: bash}
  out: 'Depends: libc6'
Show what depends on a package:
  given: {package: libtinfo6}
  out: (^|\n) +bash\n
