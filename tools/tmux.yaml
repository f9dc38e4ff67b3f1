name: tmux
recipes:
  - name: Start a named terminal session
    also: [new tmux session, keep work alive when ssh drops, persistent terminal, open a multiplexer]
    run: tmux new-session -s {name}
  - name: Return to a running tmux session
    also: [reattach to a session, resume my terminal after disconnecting, get back into tmux, attach by name]
    run: tmux attach-session -t {name}
  - name: List the tmux sessions
    also: [which sessions are running, show detached terminals, tmux ls, find my session's name]
    run: tmux list-sessions
  - name: End a tmux session
    also: [kill a session, close a detached terminal, delete a tmux session, quit a named session]
    run: tmux kill-session -t {name}
    danger: Ends the programs in that session
  - name: Run a command in a detached session
    also: [start a job in background tmux, launch a server and come back later, headless session, long task in its own terminal]
    run: tmux new-session -d -s {name} {command}
    ask: {command: {repeat: true}}
  - name: Type a command into a tmux session
    also: [send keys to a pane, script a running terminal, control tmux from outside, inject input]
    run: tmux send-keys -t {name} {text} Enter
  - name: Print the scrollback of a tmux session
    also: [save pane history, capture terminal output, copy everything from tmux, dump a pane's text]
    run: tmux capture-pane -p -S - -t {name}
  - name: Reload the tmux configuration
    also: [apply tmux.conf changes, source the config without restarting, refresh tmux settings, load new key bindings]
    run: tmux source-file {file}
