# Short forms for long commands. Put in your own servers; until then, look at the lines with --print:
#
#   optui --menu examples/menus/short-forms.yaml --yes --print @user user=ada
version: 1
title: Directory and network devices

variables:
  ldap: { env: LDAP_URI, default: "ldaps://ldap.example.com" }
  base: dc=example,dc=com

shortcuts:
  - name: user
    key: u
    group: Directory
    title: Look up a user
    help: A * in the name stands for any text.
    run: ldapsearch -x -LLL -H {ldap} -b ou=people,{base} '(uid={user})' cn mail memberOf
    ask:
      user: Login name

  - name: members
    key: g
    group: Directory
    title: List a group's members
    help: ldapsearch itself asks for your password, so that it is not in the list of processes.
    run: ldapsearch -x -LLL -H {ldap} -D uid={me},ou=people,{base} -W -b ou=groups,{base} '(cn={group})' member
    variables:
      me: { env: USER }

  - name: walk
    key: w
    group: Devices
    title: Read a device over SNMP
    run: snmpwalk -v 2c -c {community} {device} {subtree}
    ask:
      community: { type: secret, prompt: Community string }
      device: Host name or address
      subtree:
        prompt: What to read
        default: 1.3.6.1.2.1.1
        open: true
        choices:
          - { value: 1.3.6.1.2.1.1, description: "Name, place and uptime" }
          - { value: 1.3.6.1.2.1.2.2.1.2, description: Names of the interfaces }
          - { value: 1.3.6.1.2.1.2.2.1.8, description: State of the interfaces }
