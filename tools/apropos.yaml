name: apropos
recipes:
  - name: Find a command by what it does
    also: [search the manuals by keyword, i do not know the command's name, which tool can do this, search man page descriptions]
    run: apropos {keyword}
