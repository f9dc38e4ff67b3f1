name: sync
recipes:
  - name: Flush pending writes to disk
    also: [make sure data is written before unplugging, write cached data to storage, wait for a USB copy to finish,
      empty the write buffers]
    run: sync
