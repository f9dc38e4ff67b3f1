name: npx
syntax: {passesOn: true}
