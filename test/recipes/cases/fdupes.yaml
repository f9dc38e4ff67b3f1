Find duplicate files: {setup: cp a.txt docs/twin, out: docs/twin}
Delete duplicate files:
  given: {folder: dest}
  setup: cp a.txt dest/1; cp a.txt dest/2
  check: ls dest | wc -l
  lines: '1'
