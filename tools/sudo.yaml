name: sudo
wrapper: true
syntax: {optionsFirst: true}
options:
  - {flags: [-C, --close-from], value: NUM}
  - {flags: [-D, --chdir], value: {name: DIR, type: directory}}
  - {flags: [-g, --group], value: {name: GROUP, list: groups}}
  - {flags: [--host], value: HOST}
  - {flags: [-i, --login]}
  - {flags: [-p, --prompt], value: PROMPT}
  - {flags: [-R, --chroot], value: {name: DIR, type: directory}}
  - {flags: [-r, --role], value: ROLE}
  - {flags: [-T, --command-timeout], value: TIMEOUT}
  - {flags: [-t, --type], value: TYPE}
  - {flags: [-U, --other-user], value: {name: USER, list: users}}
  - {flags: [-u, --user], value: {name: USER, list: users}}
  # Only on BSD.
  - {flags: [-a, --auth-type], value: TYPE}
  - {flags: [-c, --login-class], value: CLASS}
operands:
  - {name: NAME=VALUE, description: A variable to set for the command, matches: "^[^=]+=", repeat: true}
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}

recipes:
  - name: Run a command as root
    also: [run as administrator, permission denied need admin rights, execute with superuser privileges, elevate a command]
    run: sudo {command}
    ask: {command: {repeat: true}}
  - name: Open a root shell
    also: [become root, switch to the superuser, log in as administrator, stay root for several commands]
    run: sudo -i
  - name: Run a command as another user
    also: [execute as postgres or www-data, act as a different account, run under a service user, impersonate a user]
    run: sudo -u {user} {command}
    ask: {command: {repeat: true}}
  - name: List what I may run with sudo
    also: [do i have sudo rights, check my admin privileges, am i in sudoers, show allowed commands]
    run: sudo -l
  - name: Edit a system file safely
    also: [change a root owned config, sudoedit, cannot save a file in /etc, edit a protected file with my editor]
    run: sudo -e {file}
  - name: Run as root with my environment
    also: [keep variables under sudo, preserve env, sudo loses my proxy settings, pass exported variables to root]
    run: sudo -E {command}
    ask: {command: {repeat: true}}
  - name: Forget my sudo password
    also: [drop cached sudo credentials, make sudo ask again, end the sudo timeout, lock admin rights]
    run: sudo -k
