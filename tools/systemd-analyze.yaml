name: systemd-analyze
recipes:
  - name: Find what slows the boot
    also: [why does startup take so long, time taken by each service at boot, slowest units, boot performance]
    run: systemd-analyze blame
