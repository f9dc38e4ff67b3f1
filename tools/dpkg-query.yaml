name: dpkg-query
recipes:
  - name: List the largest installed packages
    also: [which software takes the most space, packages sorted by size, biggest programs to uninstall, heavy debs]
    shell: dpkg-query -W -f '${Installed-Size}\t${Package}\n' | sort -rn | head -n {count}
    ask: {count: {default: '20'}}
    description: Sizes are in KiB
