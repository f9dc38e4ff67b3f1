name: npm
syntax: {passesOn: true}
recipes:
  - name: Install a project's JavaScript dependencies
    also: [set up node_modules, install everything in package.json, cannot find module after cloning, get a node project's packages]
    run: npm install
  - name: Add a package to a Node project
    also: [install a javascript library, new npm dependency, add react or express, save a module to package.json]
    run: npm install {packages}
    ask: {packages: {repeat: true}}
  - name: Run a script from package.json
    also: [start the dev server, build a node project, execute an npm task, run the project's tests]
    run: npm run {task}
  - name: Add a development dependency
    also: [install a dev only package, save to devdependencies, add a test or build tool to a node project, install eslint or typescript locally]
    run: npm install -D {packages}
    ask: {packages: {repeat: true}}
  - name: Install a Node tool globally
    also: [system wide npm package, add a javascript command line tool, global install, make an npm cli available everywhere]
    run: npm install -g {package}
  - name: Start a new Node project
    also: [create package.json, initialise a javascript project, npm init with defaults, scaffold a node package]
    run: npm init -y
  - name: Remove a package from a Node project
    also: [uninstall an npm dependency, delete a javascript library, drop a module from package.json, undo npm install]
    run: npm uninstall {package}
  - name: Install exactly what the lock file says
    also: [clean install for ci, reproducible node_modules, reinstall from package-lock, fresh npm dependencies]
    run: npm ci
    danger: Deletes node_modules first
  - name: List outdated Node packages
    also: [which npm dependencies have updates, check for newer javascript libraries, old node modules, wanted and latest versions]
    run: npm outdated
  - name: Update a Node project's packages
    also: [upgrade npm dependencies, bump javascript libraries, refresh the lock file, newer node modules]
    run: npm update
  - name: List a Node project's packages
    also: [installed npm modules with versions, top level javascript dependencies, what is in node_modules, npm dependency list]
    run: npm ls
  - name: Check Node packages for vulnerabilities
    also: [npm security audit, insecure javascript dependencies, known cves in node modules, scan a node project]
    run: npm audit
  - name: Show the published versions of an npm package
    also: [latest release of a node module, which versions exist on the registry, npm package history, look up a javascript library]
    run: npm view {package} versions
