name: modprobe
recipes:
  - name: Load a kernel module
    also: [enable a driver, insert a module, activate kernel support for a device, add a driver without rebooting]
    run: modprobe {module}
    description: Needs root
  - name: Unload a kernel module
    also: [remove a driver, disable a loaded module, rmmod, take a module out of the kernel]
    run: modprobe -r {module}
    description: Needs root
    danger: Devices that use the driver stop working
