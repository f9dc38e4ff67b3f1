name: tee
operands:
  - {name: FILE, description: Files that get a copy of stdin, type: file, output: true, repeat: true}
recipes:
  - name: Save a command's output and see it too
    also: [write to a file and the screen at once, log output while watching it, capture stdout and stderr to a file,
      keep a copy of what a program prints]
    shell: '{command} 2>&1 | tee {output-file}'
  - name: Add a command's output to a log and see it
    also: [append to a file while printing, keep adding output to a logfile, tee without overwriting,
      accumulate results and display them]
    shell: '{command} 2>&1 | tee -a {output-file}'
  - name: Add a line to a file that belongs to root
    also: [sudo echo gives permission denied, append to a protected system file, redirect output with root rights,
      write to a file in /etc]
    shell: printf '%s\n' {text} | sudo tee -a {file}
