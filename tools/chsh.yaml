name: chsh
recipes:
  - name: Change my login shell
    also: [make zsh the default shell, switch from bash to fish, set the default shell, use another shell permanently]
    run: chsh -s {shell}
    ask: {shell: {default: /bin/bash}}
