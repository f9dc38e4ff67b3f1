name: swapon
recipes:
  - name: Show the swap space
    also: [is swap enabled, list swap files and partitions, how much swap is used, swap devices]
    run: swapon --show
  - name: Turn on a swap file
    also: [enable swap, activate a swap partition, add virtual memory, start using a swapfile]
    run: swapon {path}
    description: Needs root
