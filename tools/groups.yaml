name: groups
operands:
  - {name: USER, description: Whose groups to show; yours if none, list: users, repeat: true}
