name: sysctl
operands:
  - {name: "NAME[=VALUE]", description: The settings to show or change, repeat: true}

recipes:
  - name: Show a kernel setting
    also: [read a sysctl value, check swappiness, is ip forwarding on, current kernel parameter]
    run: sysctl {name}
  - name: Search the kernel settings
    also: [list sysctl parameters matching a word, find a tunable, all network kernel options, browse kernel parameters]
    run: sysctl -a -r {pattern}
  - name: Change a kernel setting until reboot
    also: [set a sysctl value, enable ip forwarding, raise the inotify watch limit, tune the kernel]
    run: sysctl -w {name}={value}
    description: Needs root
  - name: Apply the kernel settings in the config files
    also: [reload sysctl.conf, load sysctl.d, make edited tunables take effect, reread kernel parameters]
    run: sysctl --system
    description: Needs root
