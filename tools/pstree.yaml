name: pstree
operands:
  - {name: "PID|USER", description: "Start the tree at this process, or show only this user's", list: processes}

recipes:
  - name: Show the processes as a tree
    also: [process family tree, which process started which, parent child diagram, tree of pids]
    run: pstree -p
  - name: Show the ancestors of a process
    also: [what launched this pid, chain of parents, where did a process come from, trace a process up to init]
    run: pstree -s -p {pid}
