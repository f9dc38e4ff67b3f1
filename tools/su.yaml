name: su
aliases: [runuser]
options:
  - {flags: [-c, --command], value: {name: COMMAND, runs: shell}}
  - {flags: [--session-command], value: {name: COMMAND, runs: shell}}
  - {flags: [-g, --group], value: {name: GROUP, list: groups}}
  - {flags: [-s, --shell], value: {name: SHELL, type: file}}
operands:
  - {name: "-", description: "Start a login shell, as --login does", matches: "^-$"}
  - {name: USER, description: Whom to become; root if none, list: users}
  - {name: ARGUMENT, description: Passed to the shell, repeat: true}

recipes:
  - name: Switch to another user
    also: [log in as someone else, change account in the terminal, become a different user, open another user's shell]
    run: su -l {user}
  - name: Open a shell as a service account
    also: [this account is currently not available, switch to a nologin user, become www-data, su with a chosen shell]
    run: su -s /bin/bash {user}
    description: Needs root
