name: getent
operands:
  - name: DATABASE
    description: Where to look
    open: true
    choices: [passwd, group, hosts, ahosts, services, protocols, networks]
    required: true
  - {name: KEY, description: The names or numbers to look up; all if none, repeat: true}

recipes:
  - name: List all user accounts
    also: [which users exist, show everyone in /etc/passwd, accounts including ldap, all logins on this system]
    run: getent passwd
  - name: List the members of a group
    also: [who is in the sudo group, users of a group, does a group exist, look up a gid]
    run: getent group {group}
  - name: Look up one user's account
    also: [home directory and shell of a user, does this user exist, who has this uid, passwd entry]
    run: getent passwd {user}
  - name: List all groups
    also: [which groups exist, show /etc/group, every unix group, group names and ids]
    run: getent group
  - name: Resolve a name as programs do
    also: [lookup that honours /etc/hosts, system resolver test, check a hosts file entry, nsswitch name resolution]
    run: getent hosts {host}
  - name: Look up a well-known port
    also: [which service uses port 443 by convention, default port of a protocol, port number to name, /etc/services entry]
    run: getent services {service}
