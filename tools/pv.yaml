name: pv
recipes:
  - name: Copy a file with a progress bar
    also: [show progress while copying a big file, see transfer speed and time left, how far along is the copy,
      monitor data through a pipe]
    shell: pv {file} > {output-file}
    danger: Overwrites the output file
  - name: Copy a file at a limited speed
    also: [throttle a copy, rate limit a pipe, slow down disk transfer, cap throughput]
    shell: pv -L {rate} {file} > {output-file}
    ask: {rate: {default: 10M}}
    danger: Overwrites the output file
