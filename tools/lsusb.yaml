name: lsusb
recipes:
  - name: List the USB devices
    also: [what is plugged in, is my usb device detected, vendor and product id, connected webcams and dongles]
    run: lsusb
