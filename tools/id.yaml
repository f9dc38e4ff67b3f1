name: id
operands:
  - {name: USER, description: Whom to describe; you if none, list: users, repeat: true}

recipes:
  - name: Show my user ID and groups
    also: [what is my uid and gid, my identity on this system, which groups am i in, numeric user id]
    run: id
  - name: Show the groups of a user
    also: [which groups does an account belong to, check group membership, is a user in the sudo group, someone's group names]
    run: id -G -n {user}
