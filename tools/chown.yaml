name: chown
operands:
  - name: "OWNER[:GROUP]"
    description: "The new owner, and after a colon the new group"
    list: users
    required: true
    unless: [--reference]
  - {name: FILE, description: What to change, type: path, repeat: true, required: true}

recipes:
  - name: Change who owns a file
    also: [give a file to another user, set the owner, transfer ownership, file belongs to root but should not]
    run: chown {user} {paths}
  - name: Change the owner of a whole folder
    also: [change ownership recursively, give a directory and its contents to a user,
      set owner and group on everything below, fix ownership of a web root]
    run: chown -R {user}:{group} {folder}
    danger: Replaces the owner of everything below the folder
  - name: Change a file's owner and group
    also: [set user and group together, assign a file to a user and a group, user colon group ownership,
      hand a file to a service account]
    run: chown {user}:{group} {paths}
  - name: Take ownership of a folder
    also: [make these files mine, become the owner of a directory, files made with sudo belong to root,
      own a folder as the current user]
    shell: sudo chown -R "$(id -u):$(id -g)" {folder}
    danger: Replaces the owner of everything below the folder
