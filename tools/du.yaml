name: du
operands:
  - {name: FILE, description: What to measure; the current folder if none, type: path, repeat: true}
recipes:
  - name: Show the total size of a folder
    also: [how big is this directory, how much space does a folder use, disk usage of a directory,
      folder size in human readable units, how large is this file]
    run: du -sh {path}
    ask: {path: {default: .}}
  - name: Find the largest folders
    also: [what is taking up disk space, which directories use the most space, biggest subfolders sorted by size,
      where did my storage go, 'disk is full, find the culprit']
    shell: du -h -d 1 {folder} | sort -rh | head -n {count}
    ask: {folder: {default: .}, count: {default: '10'}}
  - name: Show the size of each subfolder
    also: [disk usage one level deep, space used per directory, breakdown of folder sizes,
      how big is each directory in here]
    run: du -h -d {depth} {folder}
    ask: {depth: {default: '1'}, folder: {default: .}}
  - name: Show the size of everything here, sorted
    also: [rank files and folders by space used, sizes of all items in the current directory, order directories by size,
      smallest to largest disk usage]
    shell: du -sh -- * | sort -h
  - name: Find the largest files and folders at any depth
    also: [top space hogs, biggest items anywhere under a directory, what should I delete to free space,
      heaviest things on this disk]
    shell: du -ahx {folder} | sort -rh | head -n {count}
    ask: {folder: {default: .}, count: {default: '20'}}
  - name: Add up the size of several files
    also: [combined size of some files, grand total of disk usage, how much do these weigh together, sum of file sizes]
    run: du -ch {paths}
  - name: Show a folder's size, leaving some files out
    also: [disk usage excluding a pattern, directory size without node_modules, ignore some files when measuring,
      size apart from the logs]
    run: du -sh --exclude={pattern} {folder}
    ask: {folder: {default: .}}
  - name: Find which folders hold the most files
    also: [what is using all the inodes, count files per directory, too many small files somewhere,
      inode usage by folder]
    shell: du --inodes -d 1 {folder} | sort -rn | head -n {count}
    ask: {folder: {default: .}, count: {default: '10'}}
