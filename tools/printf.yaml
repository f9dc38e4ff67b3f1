name: printf
syntax: {optionsFirst: true}
