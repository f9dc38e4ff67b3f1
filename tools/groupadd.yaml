name: groupadd
recipes:
  - name: Create a group
    also: [add a new user group, make a team group, new unix group for shared access, define a group]
    run: groupadd {new-group}
    description: Needs root
