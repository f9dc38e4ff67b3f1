all:
  skip: unavailable
Restart a service:
  skip: system
Start a service:
  skip: system
Stop a service:
  skip: system
Start a service now and at every boot:
  skip: system
Keep a service from starting at boot:
  skip: system
Reload systemd after editing a unit file:
  skip: system
Reload a service's configuration:
  skip: system
Override a service's settings:
  skip: system
Forbid a service to start at all:
  skip: system
Allow a masked service again:
  skip: system
Clear the failed state of services:
  skip: system
Reboot the machine:
  skip: system
Put the machine to sleep:
  skip: system
Choose between desktop and console at boot:
  skip: system
