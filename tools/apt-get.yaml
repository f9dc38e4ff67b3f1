name: apt-get
syntax: {bundling: true, globalOptions: true}
commands:
  - name: install
    operands:
      - {name: PACKAGE, description: "Names, NAME=VERSION, or files written as ./x.deb", repeat: true}
  - name: remove
    operands: &packages
      - {name: PACKAGE, description: The names of the packages, repeat: true, required: true}
  - name: purge
    operands: *packages

recipes:
  - name: Install packages without questions
    also: [unattended install, install in a dockerfile or script, answer yes automatically, skip recommended packages]
    run: apt-get install -y --no-install-recommends {packages}
    ask: {packages: {repeat: true}}
    description: Needs root
  - name: Repair broken dependencies
    also: [fix broken install, unmet dependencies, finish a failed package installation, apt is stuck on errors]
    run: apt-get install -f
    description: Needs root
  - name: Empty the package download cache
    also: [free space in /var/cache/apt, delete downloaded debs, clean the apt cache, clear package archives]
    run: apt-get clean
    description: Needs root
    danger: Deletes the downloaded package files
  - name: Reinstall a package
    also: [restore a program's deleted files, repair a corrupted package, install again, fresh copy of installed software]
    run: apt-get install --reinstall {package}
    description: Needs root
  - name: Preview what an install would do
    also: [simulate an installation, apt dry run, which dependencies would be pulled in, test a package change]
    run: apt-get -s install {package}
  - name: Download a package without installing it
    also: [get the deb file, fetch a package for an offline machine, save a deb, package file only]
    run: apt-get download {package}
