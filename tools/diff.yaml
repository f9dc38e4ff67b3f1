name: diff
operands:
  - {name: OLD, description: The first file or folder, type: path, required: true, unless: [--from-file]}
  - {name: NEW, description: What to compare it with, type: path, repeat: true, required: true, unless: [--to-file]}
recipes:
  - name: Compare two files
    also: [show the differences between two text files, what changed between two versions, unified diff,
      see which lines differ]
    run: diff -u {first-file} {second-file}
  - name: Compare two folders
    also: [which files differ between two directories, find files missing from a copy,
      are these directory trees the same, 'recursive comparison, names only']
    run: diff -rq {first-folder} {second-folder}
  - name: Compare two files side by side
    also: [differences in two columns, view versions next to each other, left and right comparison,
      parallel view of changes]
    run: diff -y {first-file} {second-file}
  - name: Compare, ignoring whitespace
    also: [diff without spacing changes, ignore indentation and blank lines, only real changes between files,
      disregard spaces when comparing]
    run: diff -uwB {first-file} {second-file}
  - name: Save the differences as a patch
    also: [create a patch file, make a diff to send to someone, record changes between two directories,
      generate a .patch]
    shell: diff -ruN {old-path} {changed-path} > {output-file}
  - name: Compare two files in colour
    also: [coloured diff, highlight added and removed lines, red and green differences, easier to read file comparison]
    run: diff --color=always -u {first-file} {second-file}
  - name: Show every changed line between two folders
    also: [full recursive diff, content differences of two source trees, compare directories line by line,
      what changed inside the files of two versions]
    run: diff -ru {first-folder} {second-folder}
