name: lsmod
recipes:
  - name: List the loaded kernel modules
    also: [which drivers are loaded, is a module active, show kernel drivers, modules in use]
    run: lsmod
