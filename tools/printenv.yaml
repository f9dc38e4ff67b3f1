name: printenv
recipes:
  - name: Show one environment variable
    also: [print the value of a variable, what is java_home set to, check an env var, echo a setting]
    run: printenv {name}
  - name: List the folders on my PATH
    also: [show the search path one per line, where does the shell look for commands, readable path variable, is a directory in path]
    shell: 'printenv PATH | tr : ''\n'''
