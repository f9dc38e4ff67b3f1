name: nohup
wrapper: true
syntax: {optionsFirst: true}
operands:
  - {name: COMMAND, description: The command to run and its arguments, runs: command, repeat: true}
recipes:
  - name: Keep a command running after I log out
    also: [run in the background and survive closing the terminal, detach a long job, process dies when ssh disconnects, ignore hangups]
    shell: nohup {command} > {output-file} 2>&1 &
    ask: {command: {repeat: true}, output-file: {default: nohup.out}}
