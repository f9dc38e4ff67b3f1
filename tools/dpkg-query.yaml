name: dpkg-query
syntax: {optionsFirst: true}
options:
  - {flags: [-l, --list]}
  - {flags: [-L, --listfiles]}
  - {flags: [-s, --status]}
  - {flags: [-S, --search]}
  - {flags: [-W, --show]}
operands:
  - {name: PATTERN, description: "The packages, or with --search the files", literal: true, repeat: true}

recipes:
  - name: List the largest installed packages
    also: [which software takes the most space, packages sorted by size, biggest programs to uninstall, heavy debs]
    shell: dpkg-query -W -f '${Installed-Size}\t${Package}\n' | sort -rn | head -n {count}
    ask: {count: {default: '20'}}
    description: Sizes are in KiB
