name: groupdel
recipes:
  - name: Delete a group
    also: [remove a user group, get rid of a unix group, drop an unused group, erase a group]
    run: groupdel {group}
    description: Needs root
    danger: Deletes the group
