name: usermod
options:
  - {flags: [-p, --password], value: {name: HASH, type: secret}}
  - {flags: [-g, --gid], value: {name: GROUP, list: groups}}
  - {flags: [-G, --groups], value: {name: GROUPS, list: groups, separator: ","}}
operands:
  - {name: LOGIN, description: The user to change, list: users, required: true}

recipes:
  - name: Add a user to a group
    also: [put an account in the docker group, join a group, grant group membership, append a supplementary group]
    run: usermod -a -G {group} {user}
    description: Needs root. It counts from the user's next login
  - name: Give a user sudo rights
    also: [make someone an administrator, user is not in the sudoers file, grant admin access, add to the wheel group]
    run: usermod -a -G {admin-group} {user}
    ask: {admin-group: {default: sudo, choices: [sudo, wheel], open: true}}
    description: Needs root
  - name: Rename a user
    also: [change a login name, new username for an account, fix a misspelt user name, alter the account name]
    run: usermod -l {new-name} {user}
    description: Needs root
  - name: Move a user's home folder
    also: [change the home directory, relocate an account's files, put home on another disk, set a new home path]
    run: usermod -m -d {new-folder} {user}
    description: Needs root
  - name: Disable a user account
    also: [lock someone out, suspend a login, expire an account, block a former employee]
    run: usermod -L -e 1 {user}
    description: Needs root
