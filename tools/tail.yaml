name: tail
syntax: {shorthandAlone: true}
options:
  - {flags: [-c, --bytes], value: NUM}
  - {flags: [-n, --lines, -NUM], value: NUM}
  - {flags: [--pid], value: {name: PID, type: pid}}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true, misreads: '^\+'}

recipes:
  - name: Follow a log as it grows
    also: [watch a log file live, see new lines in real time, monitor a file for appended text, stream a logfile,
      keep printing what is added]
    run: tail -f {file}
  - name: Show the last lines of a file
    also: [end of a file, most recent log entries, bottom hundred lines, final rows of a file]
    run: tail -n {lines} {file}
    ask: {lines: {default: '10'}}
  - name: Follow a log across rotation
    also: [keep watching when the log is replaced, follow a file by name, wait for a log file to appear,
      watch several logs at once]
    run: tail -F {files}
  - name: Skip the first lines of a file
    also: [print from a line to the end, drop the header row of a CSV, everything after the first line,
      start output at line n]
    run: tail -n +{line-number} {file}
    ask: {line-number: {default: '2'}}
  - name: Follow a log, showing only matching lines
    also: [watch a log live for errors, filter a growing file in real time, monitor for a keyword,
      tail and grep together]
    shell: tail -f {file} | grep --line-buffered -e {pattern}
  - name: Show the last bytes of a file
    also: [final characters of a file, take n bytes from the end, read the last kilobyte, trailing bytes]
    run: tail -c {count} {file}
    ask: {count: {default: '100'}}
