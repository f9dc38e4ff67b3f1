name: python3
aliases: [python, python2]
syntax: {bundling: true, optionsFirst: true, passesOn: true, abbreviations: false}
options:
  - {flags: [-m], description: Run a module as a script, value: MODULE, endsOptions: true, certain: true}
  - flags: [-c]
    description: Run this code
    value: {name: CODE, runs: code, literal: true}
    endsOptions: true
    certain: true
  - {flags: [-i], description: Stay at the prompt after the script ends, certain: true}
  - {flags: [-u], description: Do not buffer the output, certain: true}
  - {flags: [-B], description: Write no .pyc files, certain: true}
  - {flags: [-O], description: "Skip assert statements; twice, drop docstrings too", repeat: true, certain: true}
  - {flags: [-E], description: Ignore the PYTHON* variables, certain: true}
  - {flags: [-s], description: Leave out the user's own packages, certain: true}
  - {flags: [-S], description: Do not import the site module, certain: true}
  - {flags: [-v], description: Report each import, repeat: true, certain: true}
  - flags: [-W]
    description: "What to do about warnings: ignore, error, default"
    value: ACTION
    repeat: true
    certain: true
  - {flags: [-V, --version], description: Print the version, certain: true}
  - {flags: [-X], value: OPTION, repeat: true}
operands:
  - {name: SCRIPT, description: The file to run; a prompt opens if none, type: file, unless: [-c, -m]}
  - {name: ARGUMENT, description: Passed to the script or module, repeat: true}

recipes:
  - name: Serve a folder over HTTP
    also: [quick local web server, share files on my network from a browser, host a static site for testing, simple http server]
    run: python3 -m http.server {port}
    ask: {port: {default: '8000'}}
    description: Serves the current folder to anyone who can reach this machine
  - name: Create a Python virtual environment
    also: [make a venv, isolate a project's python packages, externally managed environment error, set up a virtualenv]
    run: python3 -m venv {new-folder}
    ask: {new-folder: {default: .venv}}
  - name: Run a Python script
    also: [execute a .py file, start a python program, launch my python code, run python on a file]
    run: python3 {script}
  - name: Run a line of Python
    also: [python one-liner, evaluate a python expression, inline python code, quick python snippet]
    run: python3 -c {code}
  - name: Format a JSON file with Python
    also: [pretty print json without jq, validate json using python, json.tool, indent json with the standard library]
    run: python3 -m json.tool {file}
  - name: Debug a Python script
    also: [step through python code, start pdb, python breakpoints, inspect variables in a script]
    run: python3 -m pdb {script}
  - name: Find the slow parts of a Python script
    also: [profile python code, cprofile, which function takes the time, python performance]
    run: python3 -m cProfile -s cumulative {script}
  - name: Run a project's Python unit tests
    also: [discover and run unittest, test my python code, execute test files, python test runner]
    run: python3 -m unittest
  - name: Show the Python version
    also: [which python do i have, check the python release, is python 3 installed, interpreter version]
    run: python3 --version
