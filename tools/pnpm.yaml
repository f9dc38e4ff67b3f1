name: pnpm
syntax: {passesOn: true}
