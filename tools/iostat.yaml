name: iostat
recipes:
  - name: Watch how busy the disks are
    also: [disk io utilisation, is the drive the bottleneck, read and write latency, iops per device]
    run: iostat -x -z {seconds} {count}
    ask: {seconds: {default: '2'}, count: {default: '5'}}
  - name: Show how much each disk has read and written
    also: [disk throughput in megabytes, io totals per device, storage transfer rates, data written since boot]
    run: iostat -d -m
