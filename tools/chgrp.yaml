name: chgrp
recipes:
  - name: Change the group of a file or folder
    also: [assign files to another group, set group ownership, give a directory to a team's group,
      switch which group a file belongs to]
    run: chgrp -R {group} {path}
