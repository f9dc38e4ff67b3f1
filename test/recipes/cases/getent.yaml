List all user accounts:
  out: ^root:x:0
List the members of a group:
  given: {group: root}
  out: '^root:x:0:'
Look up one user's account:
  given: {user: root}
  out: ^root:x:0:0:[^\n]*\n$
List all groups:
  out: 'root:x:0:.*\nusers:'
Resolve a name as programs do:
  given: {host: localhost}
  out: localhost
Look up a well-known port:
  given: {service: ssh}
  lines: ssh 22/tcp
