name: cargo
syntax: {passesOn: true}
