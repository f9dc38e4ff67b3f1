name: go
syntax: {passesOn: true}
