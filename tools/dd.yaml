name: dd
options:
  - {flags: [if=], value: {name: FILE, type: file}}
  - {flags: [of=], value: {name: FILE, type: file, output: true}}
operands: []

recipes:
  - name: Write a disk image to a USB stick
    also: [make a bootable USB from an ISO, flash an image to an SD card, burn an iso to a pen drive,
      restore a disk image to a device]
    run: dd if={image} of={device} bs=4M status=progress conv=fsync
    danger: Overwrites the whole device
  - name: Save a disk or partition as an image
    also: [clone a drive to a file, back up an SD card, raw byte for byte copy of a disk, make an ISO from a DVD]
    run: dd if={device} of={output-file} bs=4M status=progress
  - name: Create a file full of zeros
    also: [make a dummy file of some megabytes, zero-filled test file, generate a big file from /dev/zero,
      blank image file]
    run: dd if=/dev/zero of={output-file} bs=1M count={megabyte-count}
    ask: {megabyte-count: {default: '100'}}
  - name: Create a file of random data
    also: [generate random bytes into a file, incompressible test file, fill a file from urandom,
      junk data of a given size]
    run: dd if=/dev/urandom of={output-file} bs=1M count={megabyte-count}
    ask: {megabyte-count: {default: '10'}}
  - name: Measure how fast a disk writes
    also: [disk write speed test, benchmark a drive, is my storage slow, check disk throughput]
    run: dd if=/dev/zero of={output-file} bs=1M count={megabyte-count} conv=fdatasync
    ask: {megabyte-count: {default: '1024'}}
