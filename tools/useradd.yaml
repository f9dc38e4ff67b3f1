name: useradd
options:
  - {flags: [-p, --password], value: {name: HASH, type: secret}}
  - {flags: [-g, --gid], value: {name: GROUP, list: groups}}
  - {flags: [-G, --groups], value: {name: GROUPS, list: groups, separator: ","}}
operands:
  - {name: LOGIN, description: The name of the new user, required: true, unless: [-D]}

recipes:
  - name: Create a user
    also: [add a new account with a home folder, make a login for someone, set up a new linux user, give a colleague an account]
    run: useradd -m -s {shell} {new-user}
    ask: {shell: {default: /bin/bash}}
    description: Needs root
  - name: Create a user in extra groups
    also: [new account with sudo rights, add an admin user, create a login with group membership, make an administrator account]
    run: useradd -m -s /bin/bash -G {group} {new-user}
    description: Needs root
  - name: Create a system account for a service
    also: [user without login, daemon account, nologin user for an app, unprivileged service user]
    run: useradd -r -s /usr/sbin/nologin {new-user}
    description: Needs root
