Write a disk image to a USB stick: {given: {image: docs/big.bin, device: stick}, check: cmp stick docs/big.bin}
Save a disk or partition as an image: {given: {device: docs/big.bin}, check: cmp new.txt docs/big.bin}
Create a file full of zeros: {given: {megabyte-count: '1'}, check: wc -c < new.txt, lines: '1048576'}
Create a file of random data: {given: {megabyte-count: '1'}, check: gzip < new.txt | wc -c, out: '^104\d{4}'}
Measure how fast a disk writes: {given: {megabyte-count: '1'}, out: copied.*B/s}
