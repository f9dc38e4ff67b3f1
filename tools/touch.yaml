name: touch
operands:
  - name: FILE
    description: "The files to make, or whose times to set"
    type: path
    output: true
    repeat: true
    required: true

recipes:
  - name: Create an empty file
    also: [make a new blank file, new file with nothing in it, create a placeholder file,
      make a file if it does not exist]
    run: touch {new-file}
  - name: Set a file's date to now
    also: [update the modification time, refresh a timestamp, mark a file as just changed,
      bump the mtime without editing]
    run: touch -c {files}
  - name: Set a file's date to a given time
    also: [change the modified date of a file, backdate a file, fake a timestamp, make a file look older]
    run: touch -d {date} {files}
  - name: Give a file the date of another
    also: [copy the timestamp from one file to another, match modification times, use a reference file's time,
      same mtime as the original]
    run: touch -r {reference-file} {files}
