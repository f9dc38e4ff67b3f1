name: npm
syntax: {passesOn: true}
