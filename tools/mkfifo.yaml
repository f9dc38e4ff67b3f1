name: mkfifo
recipes:
  - name: Create a named pipe
    also: [make a fifo, let two programs talk through a file, pipe with a file name,
      special file that passes data between processes]
    run: mkfifo {new-file}
