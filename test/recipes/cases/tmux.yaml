all:
  skip: interactive
  env: {TMUX_TMPDIR: .}
  given: {name: work}
List the tmux sessions:
  setup: tmux new-session -d -s work sleep 10
  out: '^work: 1 windows'
End a tmux session:
  setup: tmux new-session -d -s work sleep 10
  check: '! tmux has-session -t work'
Run a command in a detached session:
  given: {command: [sleep, '10']}
  check: tmux kill-session -t work
Type a command into a tmux session:
  given: {text: typed}
  setup: tmux new-session -d -s work sleep 10
  check: timeout 1 sh -c 'until tmux capture-pane -p -t work | grep typed; do sleep 0.05; done'
Print the scrollback of a tmux session:
  setup: tmux new-session -d -s work sleep 10; tmux send-keys typed; until tmux capture-pane -p | grep typed; do sleep 0.05; done
  out: typed
Reload the tmux configuration:
  given: {file: conf}
  setup: tmux new-session -d -s work sleep 10; echo 'set -g history-limit 77' > conf
  check: tmux show -g history-limit | grep 77
