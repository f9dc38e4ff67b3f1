name: apt-cache
syntax: {bundling: true, globalOptions: true}

recipes:
  - name: Show the available versions of a package
    also: [installed and candidate version, which repository does a package come from, what version would apt install, package pin priority]
    run: apt-cache policy {package}
  - name: Show what a package depends on
    also: [list package dependencies, what does this software require, prerequisites of a deb, needed libraries of a package]
    run: apt-cache depends {package}
  - name: Show what depends on a package
    also: [reverse dependencies, why is this package installed, who needs this library, is it safe to remove a package]
    run: apt-cache rdepends --installed {package}
