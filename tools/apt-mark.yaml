name: apt-mark
recipes:
  - name: Keep a package from being upgraded
    also: [hold a package, pin the current version, freeze a program's version, exclude from updates]
    run: apt-mark hold {package}
    description: Needs root
  - name: Let a held package be upgraded again
    also: [unhold a package, unpin a version, release a hold, resume updates of a program]
    run: apt-mark unhold {package}
    description: Needs root
  - name: List the packages installed on purpose
    also: [manually installed packages, what did i install myself, packages that are not dependencies, list for setting up a new machine]
    run: apt-mark showmanual
