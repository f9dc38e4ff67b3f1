name: getfacl
recipes:
  - name: Show a file's access control list
    also: [view the ACL, which extra users have access to a file, what does the plus sign in the permissions mean,
      list extended permissions]
    run: getfacl {path}
