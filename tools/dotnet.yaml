name: dotnet
syntax: {passesOn: true}
