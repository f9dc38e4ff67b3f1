all:
  skip: network
  env: {PIP_DISABLE_PIP_VERSION_CHECK: 1, PYTHONPATH: .}
List the installed Python packages:
  out: (^|\n)pip +\d
Write a requirements file:
  setup: 'mkdir demo-1.0.dist-info; printf "Name: demo\nVersion: 1.0\n" > demo-1.0.dist-info/METADATA'
  check: grep demo==1.0 requirements.txt
Uninstall a Python package:
  skip: system
Show the details of a Python package:
  given: {package: pip}
  out: '(^|\n)Name: pip'
