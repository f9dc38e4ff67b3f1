name: ls
operands:
  - {name: FILE, description: Files or folders; the current one if none, type: path, repeat: true}
recipes:
  - name: List everything in detail
    also: ['show all files with sizes, dates and permissions', long listing of a directory,
      'what is in this folder, with details', list files with human readable sizes,
      see the permissions and owners of files]
    run: ls -lah {folder}
    ask: {folder: {default: .}}
  - name: Show hidden files
    also: [list dotfiles, see files that start with a dot, list all files including hidden ones,
      I cannot see the invisible files in this directory]
    run: ls -a {folder}
    ask: {folder: {default: .}}
  - name: List files by date, newest first
    also: [sort files by modification time, which file in this folder changed last, most recent files at the top,
      order a directory listing by time]
    run: ls -lt {folder}
    ask: {folder: {default: .}}
  - name: List files by size, biggest first
    also: [sort a directory listing by file size, which file in this folder is the largest,
      order files from large to small, heaviest files here at the top]
    run: ls -lSh {folder}
    ask: {folder: {default: .}}
  - name: List files by date, oldest first
    also: [latest changes last, reverse time order listing, newest files at the bottom,
      which is the oldest file in this folder]
    run: ls -ltr {folder}
    ask: {folder: {default: .}}
  - name: List the files in a folder
    also: [show the contents of a directory, what files are here, see what is inside a folder,
      print file names one per line]
    run: ls -1 {folder}
    ask: {folder: {default: .}}
  - name: List only the folders here
    also: [show directories but not files, just the subfolders of the current directory, names of subdirectories,
      directories only listing]
    shell: ls -d -- */
  - name: List a folder and all its subfolders
    also: [recursive directory listing, show every file below here, list files recursively,
      contents of all subdirectories too]
    run: ls -R {folder}
    ask: {folder: {default: .}}
  - name: Show a folder's own permissions
    also: ['details of the directory itself, not its contents', who owns this directory,
      check the access rights of a folder, am I allowed to write in this folder]
    run: ls -ld {folder}
  - name: Show a file's permissions and owner
    also: [who owns this file, check who can read or write a file, view the access rights of a file,
      is this file executable]
    run: ls -l {file}
  - name: Count the entries in a folder
    also: [how many files are in this directory, number of items in a folder, count files without going into subfolders,
      how many things are in here]
    shell: ls -A {folder} | wc -l
    ask: {folder: {default: .}}
  - name: Show the newest file in a folder
    also: [name of the most recently modified file, what did I download last, get the latest file in a directory,
      last changed file here]
    shell: ls -t {folder} | head -n {count}
    ask: {folder: {default: .}, count: {default: '1'}}
  - name: Mark folders, links and programs in a listing
    also: [put a slash after directory names, tell files from folders at a glance, classify entries by type,
      list directories first]
    run: ls -F --group-directories-first {folder}
    ask: {folder: {default: .}}
  - name: Show inode numbers
    also: [find the inode of a file, are these two names hard links to one file, index number of each file,
      list files with their inodes]
    run: ls -li {path}
    ask: {path: {default: .}}
  - name: List files by extension
    also: [group a listing by file type, sort a directory by file ending, put files of the same kind together,
      order names by suffix]
    run: ls -lX {folder}
    ask: {folder: {default: .}}
  - name: List files with their exact times
    also: [full timestamps in a listing, show seconds and the year of each file, ISO dates in a directory listing,
      precise modification times]
    run: ls -l --full-time {folder}
    ask: {folder: {default: .}}
