name: getopt
syntax: {optionsFirst: true}
