name: test
aliases: ["[", "[[", case, ":"]
syntax: {unknownAsOperand: true, doubleDash: false}
