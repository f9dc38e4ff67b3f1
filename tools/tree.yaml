name: tree
# Each letter of a bundle takes its value from the next words, as in -Ld 1.
syntax: {bundling: unknown, place: first}
operands:
  - {name: DIRECTORY, description: The folders to show; the current one if none, type: directory, repeat: true}

recipes:
  - name: Show a folder as a tree
    also: [draw the directory structure, view the folder hierarchy, visualise the layout of a project,
      diagram of files and subfolders]
    run: tree {folder}
    ask: {folder: {default: .}}
  - name: Show a tree only a few levels deep
    also: [limit the depth of the directory tree, top two levels of folders, shallow overview of a project,
      folder outline without the deep parts]
    run: tree -L {depth} {folder}
    ask: {depth: {default: '2'}, folder: {default: .}}
  - name: Show a tree of folders only
    also: [directory structure without files, just the skeleton of subdirectories, hierarchy of directories alone,
      folder map]
    run: tree -d {folder}
    ask: {folder: {default: .}}
  - name: Show a tree, leaving some names out
    also: [directory tree without node_modules, ignore a folder in the tree,
      project structure with hidden files but no .git, exclude a pattern from the hierarchy]
    run: tree -a -I {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Show a tree with sizes
    also: [folder hierarchy with disk usage, directory structure and how big each part is, tree view with file sizes,
      sizes beside each branch]
    run: tree -h --du {folder}
    ask: {folder: {default: .}}
