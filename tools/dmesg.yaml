name: dmesg
operands: []

recipes:
  - name: Show the kernel's messages with real times
    also: [read the kernel log, boot and hardware messages, ring buffer with readable timestamps, driver output]
    run: dmesg -T
    description: Needs root
  - name: Watch kernel messages as they come
    also: [see what happens when i plug in a usb device, follow the kernel log, live hardware events, which device name did the drive get]
    run: dmesg -w
    description: Needs root
  - name: Show only kernel errors and warnings
    also: [hardware problems, disk i/o errors, driver failures, filter the kernel log by level]
    run: dmesg -T -l err,warn
    description: Needs root
  - name: Find processes killed for lack of memory
    also: [oom killer, was my program killed by the kernel, out of memory events, process died with just killed]
    shell: dmesg -T | grep -i -E 'out of memory|killed process'
    description: Needs root
