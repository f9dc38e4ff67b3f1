name: fuser
operands:
  - {name: NAME, description: "Files, mount points, or ports written as 80/tcp", type: path, output: true, repeat: true}

recipes:
  - name: Show the processes that keep a drive busy
    also: [why can't i unmount, who is using this mount point, device or resource busy, processes on a file system]
    run: fuser -v -m {path}
  - name: Show the PID on a TCP port
    also: [owner of a port, process id bound to a socket, port to pid, who holds tcp 80]
    run: fuser -v {port}/tcp
  - name: Kill everything that uses a TCP port
    also: [force a port free, fuser kill, eaddrinuse fix, clear a stuck port]
    run: fuser -k {port}/tcp
    danger: Kills the processes without letting them save
