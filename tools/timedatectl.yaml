name: timedatectl
recipes:
  - name: Show the time zone and clock status
    also: [what timezone is this server in, is the clock synchronised, ntp status, system time settings]
    run: timedatectl status
  - name: Change the time zone
    also: [set the timezone, switch the server to utc, clock is off by hours, use my local time]
    run: timedatectl set-timezone {zone}
    description: Needs root
  - name: List the time zones
    also: [available timezone names, find my zone's name, valid tz values, all regions and cities]
    run: timedatectl list-timezones
  - name: Keep the clock right automatically
    also: [enable ntp, turn on time synchronisation, fix clock drift, sync time from the internet]
    run: timedatectl set-ntp true
    description: Needs root
