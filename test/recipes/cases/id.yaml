Show my user ID and groups:
  out: ^uid=\d+.*groups=
Show the groups of a user:
  given: {user: root}
  out: ^root
