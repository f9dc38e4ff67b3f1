Serve a folder over HTTP:
  skip: network
Create a Python virtual environment:
  check: test -x .venv/bin/pip
Run a Python script:
  given: {script: s.py}
  setup: echo 'print(6*7)' > s.py
  lines: '42'
Run a line of Python:
  given: {code: print(6*7)}
  lines: '42'
Format a JSON file with Python:
  given: {file: data.json}
  out: '\n    "name": "ann"'
Debug a Python script:
  given: {script: s.py}
  setup: echo 'print(6*7)' > s.py
  out: \(Pdb\) 42
  input: "next\nquit\n"
Find the slow parts of a Python script:
  given: {script: s.py}
  setup: echo pass > s.py
  out: cumulative time
Run a project's Python unit tests:
  setup: 'printf ''import unittest\nclass T(unittest.TestCase):\n def test(self): pass\n'' > test_a.py'
  out: Ran 1 test
Show the Python version:
  out: ^Python 3
