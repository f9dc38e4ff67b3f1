name: pip
recipes:
  - name: Install a Python package
    also: [add a python library, get a module from pypi, no module named error, install requests or numpy]
    run: pip install {packages}
    ask: {packages: {repeat: true}}
  - name: Install from a requirements file
    also: [install a python project's dependencies, use requirements.txt, set up all needed python libraries, restore python packages from a list]
    run: pip install -r {file}
    ask: {file: {default: requirements.txt}}
  - name: Upgrade a Python package
    also: [update a python library, get the latest version of a module, upgrade pip itself, newer release from pypi]
    run: pip install -U {package}
  - name: List the installed Python packages
    also: [which python modules do i have, show python libraries with versions, contents of my virtualenv, pip inventory]
    run: pip list
  - name: Write a requirements file
    also: [freeze python dependencies, create requirements.txt, export installed python versions, pin my environment]
    shell: pip freeze > {output-file}
    ask: {output-file: {default: requirements.txt}}
  - name: Uninstall a Python package
    also: [remove a python library, delete a pip module, get rid of a python dependency, undo pip install]
    run: pip uninstall {package}
    danger: Removes the package
  - name: Show the details of a Python package
    also: [which version of a python library is installed, where is a module installed, what does a python package require, module location]
    run: pip show {package}
  - name: Install one version of a Python package
    also: [pin a python library, downgrade a module, exact pypi release, older python package]
    run: pip install {package}=={version}
  - name: List outdated Python packages
    also: [which python libraries have updates, check pypi for newer versions, old modules, stale python dependencies]
    run: pip list --outdated
  - name: Install my Python project for development
    also: [editable install, develop mode, link a local python package, use source changes without reinstalling]
    run: pip install -e {folder}
    ask: {folder: {default: .}}
