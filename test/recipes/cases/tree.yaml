Show a folder as a tree: {out: ── deep.txt}
Show a tree only a few levels deep: {out: sub, not: deep.txt}
Show a tree of folders only: {out: void, not: notes}
Show a tree, leaving some names out: {given: {pattern: sub}, out: \.hidden, not: deep}
Show a tree with sizes: {out: '19\dK\]  big.bin'}
