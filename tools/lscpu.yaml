name: lscpu
recipes:
  - name: Show the processor's details
    also: [what cpu do i have, cpu model and speed, cores threads and cache, does it support virtualisation]
    run: lscpu
