name: find
syntax: {bundling: false, attachedValues: false, doubleDash: false}
options:
  - {flags: [-name], value: PATTERN}
  - {flags: [-iname], value: PATTERN}
  - {flags: [-path], value: PATTERN}
  - {flags: [-ipath], value: PATTERN}
  - {flags: [-regex], value: PATTERN}
  - {flags: [-mtime], value: DAYS}
  - {flags: [-mmin], value: MINUTES}
  - {flags: [-atime], value: DAYS}
  - {flags: [-ctime], value: DAYS}
  - {flags: [-size], value: SIZE}
  - {flags: [-perm], value: MODE}
  - {flags: [-user], value: {name: USER, list: users}}
  - {flags: [-group], value: {name: GROUP, list: groups}}
  - {flags: [-exec], value: {name: COMMAND, runs: command, until: [";", +]}}
  - {flags: [-execdir], value: {name: COMMAND, runs: command, until: [";", +]}}
  - {flags: [-ok], value: {name: COMMAND, runs: command, until: [";"]}}
  - {flags: [-okdir], value: {name: COMMAND, runs: command, until: [";"]}}
recipes:
  - name: Find files by name
    also: [where is a file called something, search for a file in all subfolders, locate a file by its filename,
      look for files matching a wildcard, I lost a file]
    run: find {folder} -name {pattern}
    ask: {folder: {default: .}}
  - name: Find files by part of the name, in any case
    also: [case insensitive filename search, files whose name contains a word, I only remember part of the file name,
      ignore capitals when looking for a file]
    run: find {folder} -iname '*{text}*'
    ask: {folder: {default: .}}
  - name: Find files by extension
    also: [all pdf files under a folder, list every file of one type recursively, search for files ending in .txt,
      where are my jpg files]
    run: find {folder} -type f -name '*.{extension}'
    ask: {folder: {default: .}}
  - name: Find big files
    also: [files larger than 100 MB, search for huge files, files over a certain size,
      which files are bigger than a gigabyte]
    run: find {folder} -type f -size +{size}
    ask: {folder: {default: .}, size: {default: 100M}}
  - name: Find files changed in the last days
    also: [recently modified files, what changed in the past 24 hours, files edited today or this week,
      files newer than some days]
    run: find {folder} -type f -mtime -{days}
    ask: {folder: {default: .}, days: {default: '1'}}
  - name: Find files changed in the last minutes
    also: [what was modified in the past hour, files that were just written,
      which files did that program touch a moment ago, very recent changes on disk]
    run: find {folder} -type f -mmin -{minutes}
    ask: {folder: {default: .}, minutes: {default: '60'}}
  - name: Find files older than some days
    also: [files not modified for a month, list stale files, what has not changed in a year,
      search for old files by age]
    run: find {folder} -type f -mtime +{days}
    ask: {folder: {default: .}, days: {default: '30'}}
  - name: Delete files older than some days
    also: [clean up old logs, purge backups after 30 days, remove stale files by age, prune old temp files]
    run: find {folder} -type f -mtime +{days} -delete
    ask: {days: {default: '30'}}
    danger: Deletes every older file below the folder
  - name: Delete all files that match a name
    also: [remove every .tmp file recursively, find and delete by extension,
      get rid of .DS_Store files in all subfolders, erase matching files everywhere below here]
    run: find {folder} -type f -name {pattern} -delete
    ask: {folder: {default: .}}
    danger: Deletes every matching file below the folder
  - name: Find folders by name
    also: [search for a directory, where is the folder called something, locate a subdirectory,
      look for directories only]
    run: find {folder} -type d -name {pattern}
    ask: {folder: {default: .}}
  - name: Find empty folders
    also: [directories with nothing in them, list unused empty directories, which folders have no files,
      search for vacant subfolders]
    run: find {folder} -type d -empty
    ask: {folder: {default: .}}
  - name: Delete all empty folders
    also: [remove empty directories recursively, clean up leftover folders with nothing inside,
      prune empty subdirectories, tidy away vacant folders]
    run: find {folder} -mindepth 1 -type d -empty -delete
    ask: {folder: {default: .}}
    danger: Deletes every empty folder below this one
  - name: Find empty files
    also: [zero byte files, files with no content, list files of size 0, search for blank files]
    run: find {folder} -type f -empty
    ask: {folder: {default: .}}
  - name: Run a command on every file found
    also: [execute something for each matching file, apply a program to all search results, find with exec,
      loop over files recursively]
    run: find {folder} -type f -name {pattern} -exec {command} {} \;
    ask: {folder: {default: .}}
  - name: List the largest files
    also: [top ten biggest files under a folder, which files take the most space, rank files by size recursively,
      show the heaviest files on the disk]
    shell: find {folder} -type f -exec du -h {} + | sort -rh | head -n {count}
    ask: {folder: {default: .}, count: {default: '10'}}
  - name: Count the files below a folder
    also: [how many files are there including subfolders, total number of files recursively,
      file count of a directory tree, count all files in a project]
    shell: find {folder} -type f | wc -l
    ask: {folder: {default: .}}
  - name: List the most recently changed files
    also: [newest files in all subfolders, what did I work on last, sort files by date recursively,
      latest modified files in a project]
    shell: find {folder} -type f -printf '%TY-%Tm-%Td %TH:%TM %p\n' | sort -r | head -n {count}
    ask: {folder: {default: .}, count: {default: '10'}}
  - name: Find broken symbolic links
    also: [dangling symlinks, links that lead nowhere, dead links whose target is missing, check for invalid soft links]
    run: find {folder} -xtype l
    ask: {folder: {default: .}}
  - name: Find all symbolic links
    also: [list symlinks and their targets, which files are links, show soft links below a folder,
      search for symlinks recursively]
    run: find {folder} -type l -ls
    ask: {folder: {default: .}}
  - name: Find files that belong to a user
    also: [files owned by someone, search by owner, what does this account own, everything created by a given user]
    run: find {folder} -user {user}
    ask: {folder: {default: .}}
  - name: Find files with given permissions
    also: [search for files with mode 777, files by access rights, which files have these permission bits,
      audit file modes]
    run: find {folder} -type f -perm {mode}
    ask: {folder: {default: .}, mode: {default: '777'}}
  - name: Find files that anyone can write
    also: [world writable files, insecure file permissions, security check for open files, what can other users modify]
    run: find {folder} -type f -perm -o+w
    ask: {folder: {default: .}}
  - name: Find setuid programs
    also: [files with the suid bit, binaries that run as their owner, audit privileged executables,
      list suid root files]
    run: find {folder} -xdev -type f -perm -4000
    ask: {folder: {default: /}}
  - name: Find executable files
    also: [which files can be run, list scripts and binaries in a folder, search for programs below here,
      files with execute permission]
    run: find {folder} -type f -executable
    ask: {folder: {default: .}}
  - name: Find files, skipping a folder
    also: [exclude a directory from a file search, ignore node_modules when looking for files, prune a path,
      search by name but not inside .git]
    run: find {folder} -type f -name {pattern} -not -path '*/{skipped-name}/*'
    ask: {folder: {default: .}, skipped-name: {default: node_modules}}
  - name: Find files without going deep
    also: ['search only the current directory, not subfolders', limit the search depth, non-recursive file search,
      top level files only]
    run: find {folder} -maxdepth {depth} -type f
    ask: {folder: {default: .}, depth: {default: '1'}}
  - name: Find files changed between two dates
    also: [files modified in a date range, what was edited since a given day and before another, search files by date,
      files from last March]
    run: find {folder} -type f -newermt {start-date} ! -newermt {end-date}
    ask: {folder: {default: .}}
  - name: Find files newer than another file
    also: [modified after a reference file, what changed since the last backup marker, more recent than this file,
      compare ages with a timestamp file]
    run: find {folder} -type f -newer {file}
    ask: {folder: {default: .}}
  - name: Find files with either of two extensions
    also: [search for several file types at once, jpg or png files, match more than one name pattern,
      multiple extensions in one search]
    run: find {folder} -type f \( -name '*.{first-extension}' -o -name '*.{second-extension}' \)
    ask: {folder: {default: .}}
  - name: Find files that do not match a name
    also: [everything except one file type, negate a filename search, files not ending in an extension,
      list all other files]
    run: find {folder} -type f ! -name {pattern}
    ask: {folder: {default: .}}
  - name: Move all matching files into one folder
    also: [collect files from subfolders, flatten a directory tree, gather every photo in one place,
      find and move files]
    run: find {folder} -type f -name {pattern} -exec mv -n -t {target-folder} {} +
    ask: {folder: {default: .}}
  - name: Copy all matching files into one folder
    also: [find and copy files, copy every pdf from all subdirectories, duplicate search results to a directory,
      pull one file type out of a tree]
    run: find {folder} -type f -name {pattern} -exec cp -n -t {target-folder} {} +
    ask: {folder: {default: .}}
  - name: Set permissions on files but not folders
    also: [chmod only the files recursively, make all files 644, reset file modes and leave directories alone,
      fix permissions of a website's files]
    run: find {folder} -type f -exec chmod {mode} {} +
    ask: {mode: {default: '644'}}
    danger: Replaces the permissions of every file below the folder
  - name: Set permissions on folders but not files
    also: [chmod only the directories recursively, make all folders 755, reset directory modes and leave files alone,
      fix permissions of subdirectories]
    run: find {folder} -type d -exec chmod {mode} {} +
    ask: {mode: {default: '755'}}
    danger: Replaces the permissions of every folder below this one
  - name: Delete every folder of a given name
    also: [remove all node_modules directories, clear __pycache__ recursively, purge build folders in all projects,
      find and delete directories]
    run: find {folder} -type d -name {name} -prune -exec rm -r {} +
    ask: {folder: {default: .}}
    danger: Deletes those folders and everything in them
  - name: Count the lines of code in a project
    also: [total lines in all source files, how many lines of python are there, line count recursively by extension,
      size of a codebase]
    shell: find {folder} -type f -name '*.{extension}' -exec cat {} + | wc -l
    ask: {folder: {default: .}}
  - name: Count files by extension
    also: [how many files of each type, which file types are in this folder, statistics of file endings,
      tally extensions in a tree]
    shell: find {folder} -type f -name '*.*' | sed 's/.*\.//' | sort | uniq -c | sort -rn
    ask: {folder: {default: .}}
  - name: List every file below a folder
    also: [all files recursively with their paths, flat list of files in subdirectories,
      'only regular files, no folders', inventory of a directory tree]
    run: find {folder} -type f
    ask: {folder: {default: .}}
  - name: Find files not opened for some days
    also: [search by last access time, files nobody has read lately, unused files by atime,
      what has not been accessed in months]
    run: find {folder} -type f -atime +{days}
    ask: {folder: {default: .}, days: {default: '90'}}
  - name: Delete everything inside a folder
    also: [empty a directory but keep it, "clear out a folder's contents, hidden files too",
      remove all files in a directory, wipe a cache folder]
    run: find {folder} -mindepth 1 -delete
    danger: Deletes all that the folder holds
  - name: Find small files
    also: [files under a certain size, smaller than 10 kilobytes, search for tiny files, files below a size limit]
    run: find {folder} -type f -size -{size}
    ask: {folder: {default: .}, size: {default: 10k}}
  - name: Find files of one name that contain some text
    also: [search by filename and content together, grep only inside files that match a name,
      which config files mention a word, look for a string in found files]
    run: find {folder} -type f -name {pattern} -exec grep -l -e {text} {} +
    ask: {folder: {default: .}}
  - name: Find all hard links to a file
    also: [other names of the same inode, where else is this file linked, search for the same file under another name,
      list a file's hardlinks]
    run: find {folder} -xdev -samefile {file}
    ask: {folder: {default: .}}
  - name: Find hidden files in all subfolders
    also: [search for dotfiles recursively, list every file starting with a dot, where are the hidden files below here,
      locate dot files]
    run: find {folder} -type f -name '.*'
    ask: {folder: {default: .}}
  - name: List all subfolders, at any depth
    also: [every directory below this one, recursive list of folders only, paths of all subdirectories,
      enumerate directories in a tree]
    run: find {folder} -type d
    ask: {folder: {default: .}}
  - name: Compress the logs older than some days
    also: [gzip old log files, archive stale logs to save space, shrink last month's logs, compress files by age]
    run: find {folder} -type f -name '*.log' -mtime +{days} -exec gzip {} +
    ask: {days: {default: '7'}}
