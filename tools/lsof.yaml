name: lsof
options:
  - flags: [-i]
    description: Network connections, such as those of :8080
    value: {name: ADDRESS, optional: true, nextWord: true}
    repeat: true
  - {flags: [-p], description: Files that these processes have open, value: {name: PIDS, list: processes}}
  - {flags: [-u], description: Files that these users have open, value: {name: USERS, list: users}}
  - {flags: [-c], description: Files of programs whose name starts with this, value: {name: NAME, list: process-names}}
  - {flags: [-n], description: "Show addresses as numbers, not host names"}
  - {flags: [-P], description: "Show ports as numbers, not service names"}
  - {flags: [-a], description: "List only what meets all the filters, not any"}
  - {flags: [-t], description: Print only the process IDs}
  - flags: [+D]
    description: Everything that is open in a folder or below it
    value: {name: DIR, type: directory}
    certain: true
  - flags: [+d]
    description: Everything that is open directly in a folder
    value: {name: DIR, type: directory}
    certain: true
operands:
  - {name: NAME, description: Only these files or file systems, type: path, repeat: true}

recipes:
  - name: Find what is using a port
    also: [what is using port 8080, address already in use, which process is listening on a port, who has my port]
    run: lsof -n -P -i :{port}
  - name: Find who has a file open
    also: [which process is using this file, file is locked or busy, what is writing to a log, text file busy]
    run: lsof {file}
  - name: List the files that a process has open
    also: [open file descriptors of a pid, too many open files, what is a program reading, sockets and libraries of a process]
    run: lsof -n -p {pid}
  - name: Stop whatever is using a port
    also: [kill the process on port 3000, free up a port, end the server that holds a port, release a blocked port]
    shell: lsof -t -i tcp:{port} -s tcp:listen | xargs -r kill
    danger: Ends the process that listens on the port
  - name: List the programs with network connections
    also: [which apps use the network, internet sockets by process, who is phoning home, open connections per program]
    run: lsof -n -P -i
  - name: Find deleted files that still take up space
    also: [disk is full but du shows less, space not freed after deleting a log, unlinked open files, df and du disagree]
    run: lsof -n +L1
  - name: Find who is using a folder
    also: [open files under a directory, folder is in use, which processes work in this path, cannot remove a busy directory]
    run: lsof +D {folder}
  - name: List the files that a user has open
    also: [open files by account, what is a user accessing, file handles of a login, descriptors per user]
    run: lsof -n -u {user}
