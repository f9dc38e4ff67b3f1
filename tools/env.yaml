name: env
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-C, --chdir], value: {name: DIR, type: directory, changesFolder: true}}
  - {flags: [-S, --split-string], value: {name: COMMAND, runs: shell}, endsOptions: true}
  - {flags: [-u, --unset], value: NAME}
  # Only in newer coreutils, and on BSD.
  - {flags: [-a, --argv0], value: NAME}
  - {flags: [-P], value: PATH}
operands:
  - {name: NAME=VALUE, description: A variable to set for the command, matches: "^[^=]+=|^-$", repeat: true}
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}

recipes:
  - name: List the environment variables
    also: [show my environment, print all exported variables, see path and home, what variables are set]
    run: env
  - name: Run a command with a variable set
    also: [set an environment variable for one command, temporary env var, override a setting for a single run, pass a variable to a program]
    run: env {name}={value} {command}
    ask: {command: {repeat: true}}
  - name: Run a command with an empty environment
    also: [clean environment, reproduce cron's environment, without any variables, isolate from my shell settings]
    run: env -i {command}
    ask: {command: {repeat: true}}
  - name: Run a command without one variable
    also: [unset a variable for one run, ignore the proxy variable once, hide an env var from a program, drop a setting temporarily]
    run: env -u {name} {command}
    ask: {command: {repeat: true}}
