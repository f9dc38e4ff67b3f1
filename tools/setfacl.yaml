name: setfacl
recipes:
  - name: Give one user access to a file
    also: [grant a specific user permission without changing the owner, add an ACL entry,
      share a file with just one person, per-user access rights]
    run: setfacl -m u:{user}:{permissions} {path}
    ask: {permissions: {default: rw, choices: [rw, r, rwx, rx], open: true}}
  - name: Give a group access to future files in a folder
    also: [default ACL on a directory, inherit permissions for new files, new files should be writable by the team,
      automatic access for files created later]
    run: setfacl -d -m g:{group}:rwX {folder}
  - name: Remove all access control entries
    also: [clear the ACL, strip extended permissions, back to plain owner and group rights, reset ACLs on a file]
    run: setfacl -b {path}
    danger: Drops every extra user's and group's access
