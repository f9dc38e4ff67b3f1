name: yarn
syntax: {passesOn: true}
