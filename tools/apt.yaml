name: apt
syntax: {bundling: true, globalOptions: true}
options:
  - {flags: [-y, --yes], description: Answer yes to every question, certain: true}
  - {flags: [-s, --simulate], description: Only show what would be done, certain: true}
  - {flags: [-q, --quiet], description: Say less, repeat: true, certain: true}
operands: []
commands:
  - name: install
    operands:
      - {name: PACKAGE, description: "Names, NAME=VERSION, or files written as ./x.deb", repeat: true}
  - name: remove
    description: Remove packages and keep their configuration
    certain: true
    operands: &packages
      - {name: PACKAGE, description: The names of the packages, repeat: true, required: true}
  - name: purge
    description: Remove packages and their configuration
    certain: true
    operands: *packages
  - name: show
    operands: *packages
  - name: search
    operands:
      - name: PATTERN
        description: Words to find in names and descriptions
        literal: true
        repeat: true
        required: true
  - name: list
    options:
      - {flags: [--installed], description: Only the installed packages, certain: true}
      - {flags: [--upgradable], description: Only the packages that have a newer version, certain: true}
    operands:
      - {name: PATTERN, description: "Only the names that match, such as 'python3-*'", literal: true, repeat: true}
  - {name: update, operands: []}

recipes:
  - name: Install a package
    also: [install software on ubuntu or debian, get a program, add an application, set up a missing tool]
    run: apt install {packages}
    ask: {packages: {repeat: true}}
    description: Needs root
  - name: Refresh the list of available packages
    also: [update the package index, check for updates, unable to locate package, reload the repositories]
    run: apt update
    description: Needs root
  - name: Upgrade all installed packages
    also: [update my system, install security updates, bring all software up to date, patch the server]
    run: apt upgrade
    description: Needs root
  - name: Uninstall a package
    also: [remove a program, delete installed software, get rid of an application, uninstall but keep settings]
    run: apt remove {packages}
    ask: {packages: {repeat: true}}
    description: Needs root
    danger: Removes the packages and those that depend on them
  - name: Search for a package
    also: [find software to install, what is the package called, look for a program in the repositories, is there a package for this]
    run: apt search {words}
  - name: List the installed packages
    also: [what software is installed, show all programs on this system, inventory of packages, everything installed with apt]
    run: apt list --installed
  - name: List the packages that can be upgraded
    also: [which updates are pending, outdated system packages, see available upgrades, what would be updated]
    run: apt list --upgradable
  - name: Show the details of a package
    also: [package description and size, what is this package for, information before installing, package homepage and version]
    run: apt show {package}
  - name: Uninstall a package with its settings
    also: [purge a program, remove software completely, delete a package and its config files, clean uninstall]
    run: apt purge {packages}
    ask: {packages: {repeat: true}}
    description: Needs root
    danger: Removes the packages and their configuration
  - name: Remove packages that are no longer needed
    also: [clean up unused dependencies, autoremove, delete old kernels, orphaned packages]
    run: apt autoremove
    description: Needs root
    danger: Removes packages that were installed only as dependencies
  - name: Install a specific version of a package
    also: [downgrade a package, pick an older release of a program, install an exact version, roll back an update]
    run: apt install {package}={version}
    description: Needs root
  - name: Upgrade, adding and removing as needed
    also: [full upgrade, dist-upgrade, packages have been kept back, upgrade with changed dependencies]
    run: apt full-upgrade
    description: Needs root
    danger: May remove installed packages
