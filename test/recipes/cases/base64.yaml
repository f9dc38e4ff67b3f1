Decode a base64 string: {given: {text: aGk=}, lines: hi}
Encode a string as base64: {given: {text: hi}, lines: aGk=}
Encode a file as base64: {given: {file: a.txt}, lines: YQpiCmMK}
Decode a base64 file: {setup: base64 a.txt > notes.txt, check: cmp new.txt a.txt}
