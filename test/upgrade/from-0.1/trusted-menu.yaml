shortcuts:
  - {name: local, run: echo trusted}
