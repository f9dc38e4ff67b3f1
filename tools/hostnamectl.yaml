name: hostnamectl
recipes:
  - name: Rename this computer
    also: [change the hostname permanently, set the machine name, give the server a new name, new host name]
    run: hostnamectl hostname {name}
    description: Needs root
  - name: Show a summary of this machine
    also: [os kernel and hardware model, is this a virtual machine, system identity, machine id and chassis]
    run: hostnamectl status
