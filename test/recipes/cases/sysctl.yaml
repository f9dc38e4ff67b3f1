Show a kernel setting:
  given: {name: kernel.ostype}
  lines: kernel.ostype = Linux
Search the kernel settings:
  given: {pattern: ostype}
  out: kernel.ostype = Linux
Change a kernel setting until reboot:
  skip: system
Apply the kernel settings in the config files:
  skip: system
