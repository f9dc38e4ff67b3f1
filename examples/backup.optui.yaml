# optui finds this file because it lies beside the script and bears its name.
name: backup
description: Copy files and folders into a backup folder
# The script reads its words in a loop of its own, which knows less than getopt.
syntax: { bundling: false, abbreviations: false, attachedValues: false, optionsFirst: true }
options:
  - flags: [-t, --to]
    description: The folder to copy into; it is made if it is missing
    value: { name: DIR, type: directory, output: true, default: backups }
  - flags: [-s, --stamp]
    description: Copy into a subfolder named after the present time
    value:
      name: UNIT
      choices:
        - { value: day, description: One subfolder a day }
        - { value: minute, description: One subfolder a minute }
  - flags: [-f, --force]
    description: Replace copies that are already there
    danger: Overwrites earlier copies of the same name
  - flags: [-n, --dry-run]
    description: Say what would be copied, and copy nothing
  - flags: [-v, --verbose]
    description: Name each source as it is copied
  - flags: [-h, --help]
    description: Show the usage text
    hidden: true
operands:
  - { name: SOURCE, description: What to copy, type: path, repeat: true, required: true, unless: [--help] }
recipes:
  - { name: Daily copy, description: Keep one subfolder for each day, args: [--stamp, day, --verbose] }
  - { name: Rehearse, description: See what would be copied, args: [--dry-run] }
