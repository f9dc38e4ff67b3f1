name: lspci
recipes:
  - name: List PCI devices and their drivers
    also: [which graphics card do i have, identify the gpu or wifi chip, what driver does a card use, internal hardware list]
    run: lspci -k
