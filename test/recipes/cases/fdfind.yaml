Find files quickly by a name pattern: {given: {pattern: ^dee}, out: sub/deep.txt}
Find project files of one extension: {given: {extension: md}, out: docs/readme.md}
Find files, hidden and ignored ones too: {given: {pattern: hidden}, out: \.hidden}
Find project folders quickly: {given: {pattern: su}, out: docs/sub, not: txt}
Run a command on each match, in parallel: {given: {extension: md, command: cat}, out: hello world}
