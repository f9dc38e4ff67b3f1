name: bundle
syntax: {passesOn: true}
