name: xargs
syntax: {optionsFirst: true}
options:
  - {flags: [-a, --arg-file], value: {name: FILE, type: file}}
  - {flags: [-d, --delimiter], value: CHARACTER}
  - {flags: [-E], value: END}
  - {flags: [-I], value: {name: TEXT, literal: true}}
  - {flags: [-L], value: {name: LINES, type: integer}}
  - {flags: [-n, --max-args], value: {name: COUNT, type: integer}}
  - {flags: [-P, --max-procs], value: {name: COUNT, type: integer}}
  - {flags: [-s, --max-chars], value: {name: COUNT, type: integer}}
  - {flags: [--process-slot-var], value: NAME}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
recipes:
  - name: Run a command for each line of a file
    also: [loop over a list, execute something once per line, use lines as arguments,
      do the same for every item in a text file]
    run: xargs -a {file} -d '\n' -I {} {command} {}
  - name: Run commands from a list in parallel
    also: [process many items at once, use several cores for a batch, concurrent jobs with a limit,
      speed up a loop with workers]
    run: xargs -a {file} -d '\n' -n 1 -P {job-count} {command}
    ask: {job-count: {default: '4'}}
  - name: Delete the files named in a list
    also: [remove files listed in a text file, bulk delete from a list of paths, erase each path in a file,
      feed file names to rm]
    run: xargs -a {list-file} -d '\n' -r rm --
    danger: Deletes every file in the list
  - name: Pass found files to a command safely
    also: [pipe file names with spaces to another program, null separated arguments, use search results as arguments,
      argument list too long]
    shell: find {folder} -type f -name {pattern} -print0 | xargs -0 -r {command}
    ask: {folder: {default: .}}
