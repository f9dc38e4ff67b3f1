name: whoami
recipes:
  - name: Show my user name
    also: [who am i logged in as, current user, am i root, which account is this]
    run: whoami
