name: userdel
options:
  - {flags: [-r, --remove], danger: Deletes the user's home folder and mail}
operands:
  - {name: LOGIN, description: The user to delete, list: users, required: true}

recipes:
  - name: Delete a user and their files
    also: [remove an account with its home directory, get rid of a user completely, erase a login, purge a user]
    run: userdel -r {user}
    description: Needs root
    danger: Deletes the account, its home folder and its mail
  - name: Delete a user but keep their files
    also: [remove only the account, drop a login and leave home, retire a user, take someone off the system]
    run: userdel {user}
    description: Needs root
    danger: Deletes the account
