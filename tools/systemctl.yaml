name: systemctl
syntax: {globalOptions: true}
commands:
  - name: status
    operands:
      - {name: UNIT, description: The units or process ids to show; the whole system if none, list: units, repeat: true}
  - name: start
    operands: &units
      - {name: UNIT, description: The services or other units, list: units, repeat: true, required: true}
  - name: stop
    operands: *units
  - name: restart
    operands: *units
  - name: reload
    operands: *units
  - name: enable
    operands: *units
  - name: disable
    operands: *units
  - name: mask
    operands: *units
  - name: unmask
    operands: *units
  - name: is-active
    operands: *units
  - name: is-enabled
    operands: *units
  - name: is-failed
    operands: *units
  - name: cat
    operands: *units
  - name: edit
    operands: *units
  - name: kill
    operands: *units

recipes:
  - name: Show the status of a service
    also: [is nginx running, check a daemon's state, why did my service fail, is the unit active]
    run: systemctl status {unit}
  - name: Restart a service
    also: [bounce a daemon, stop and start nginx again, restart the web server after a config change, service is stuck]
    run: systemctl restart {unit}
    description: Needs root
  - name: Start a service
    also: [launch a daemon, bring a unit up, turn on the database server, run a systemd service now]
    run: systemctl start {unit}
    description: Needs root
  - name: Stop a service
    also: [shut down a daemon, turn off a running unit, halt the web server, end a systemd service]
    run: systemctl stop {unit}
    description: Needs root
  - name: Start a service now and at every boot
    also: [enable a service, autostart a daemon, run on startup, make a unit survive reboots]
    run: systemctl enable --now {unit}
    description: Needs root
  - name: Keep a service from starting at boot
    also: [disable a service, remove a daemon from startup, turn off autostart, stop a unit for good]
    run: systemctl disable --now {unit}
    description: Needs root
  - name: List the running services
    also: [which daemons are active, show all started services, what runs in the background on this server, current systemd units]
    run: systemctl list-units --type=service --state=running
  - name: List the services that failed
    also: [which units crashed, system is degraded, broken services, what did not start at boot]
    run: systemctl --failed
  - name: Reload systemd after editing a unit file
    also: [daemon reload, unit file changed on disk, pick up a new service file, refresh service definitions]
    run: systemctl daemon-reload
    description: Needs root
  - name: Reload a service's configuration
    also: [apply config without a restart, graceful reload of nginx, reread settings with no downtime, tell a daemon its config changed]
    run: systemctl reload {unit}
    description: Needs root
  - name: List the services that start at boot
    also: [which units are enabled, startup programs, see what autostarts, enabled unit files]
    run: systemctl list-unit-files --type=service --state=enabled
  - name: List all services, running or not
    also: [every installed service, find a service's name, include inactive units, complete list of daemons]
    run: systemctl list-units --type=service --all
  - name: Check whether a service is running
    also: [active or inactive in one word, test a daemon in a script, is it up exit code, quick service check]
    run: systemctl is-active {unit}
  - name: Check whether a service starts at boot
    also: [is the unit enabled, will it come back after a reboot, autostart state, enabled or disabled]
    run: systemctl is-enabled {unit}
  - name: Show a service's unit file
    also: [where is the service defined, view the systemd definition, what command does a service run, print a unit with its overrides]
    run: systemctl cat {unit}
  - name: Override a service's settings
    also: [edit a unit file, add a drop-in, set environment variables for a daemon, customise a systemd service]
    run: systemctl edit {unit}
    description: Needs root
  - name: List the systemd timers
    also: [scheduled systemd jobs, when does a timer fire next, systemd's cron, periodic units]
    run: systemctl list-timers --all
  - name: Forbid a service to start at all
    also: [mask a unit, block a daemon completely, service keeps coming back, prevent activation]
    run: systemctl mask {unit}
    description: Needs root
  - name: Allow a masked service again
    also: [unmask a unit, unit is masked error, unblock a daemon, undo masking]
    run: systemctl unmask {unit}
    description: Needs root
  - name: Show the status of one of my user services
    also: [per user systemd unit, check a session service, user level daemon, service without root]
    run: systemctl --user status {unit}
  - name: Show what a service depends on
    also: [unit dependency tree, what starts before a daemon, required units, wants and requires]
    run: systemctl list-dependencies {unit}
  - name: Show one property of a service
    also: [main pid of a unit, when did the service start, memory used by a daemon, read a unit setting]
    run: systemctl show -p {property} {unit}
    ask: {property: {default: MainPID}}
  - name: Clear the failed state of services
    also: [reset failed units, start request repeated too quickly, forget service failures, reset the restart counter]
    run: systemctl reset-failed
    description: Needs root
  - name: Reboot the machine
    also: [restart the computer, restart the server now, reboot linux, power cycle the system]
    run: systemctl reboot
    description: Needs root
    danger: Ends every program and session
  - name: Put the machine to sleep
    also: [suspend the laptop, standby, suspend to ram, sleep mode]
    run: systemctl suspend
  - name: Choose between desktop and console at boot
    also: [boot without a gui, change the default runlevel, start in text mode, set the default target]
    run: systemctl set-default {target}
    ask: {target: {default: multi-user.target, choices: [multi-user.target, graphical.target], open: true}}
    description: Needs root
