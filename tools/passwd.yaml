name: passwd
operands:
  - {name: LOGIN, description: Whose password to change; yours if none, list: users}

recipes:
  - name: Change my password
    also: [set a new login password, update my account password, pick another password, renew my unix password]
    run: passwd
  - name: Set another user's password
    also: [reset a forgotten password, give a new account a password, change the root password, admin password reset]
    run: passwd {user}
    description: Needs root
  - name: Make a user change password at next login
    also: [expire a password, force a password change, temporary password, require a new password]
    run: passwd -e {user}
    description: Needs root
  - name: Lock a user's password
    also: [disable password login for an account, block a password, freeze a login, allow only key login for a user]
    run: passwd -l {user}
    description: Needs root
  - name: Unlock a user's password
    also: [re-enable a locked account, let a user log in again, undo a password lock, restore a login]
    run: passwd -u {user}
    description: Needs root
