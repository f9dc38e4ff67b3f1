name: gpasswd
recipes:
  - name: Remove a user from a group
    also: [take someone out of a group, revoke group membership, leave a group, take away sudo rights]
    run: gpasswd -d {user} {group}
    description: Needs root
