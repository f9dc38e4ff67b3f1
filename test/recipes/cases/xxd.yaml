all: {given: {file: a.txt}}
Show a file in hexadecimal: {out: 610a 620a 630a}
Show a file's first bytes in hex: {given: {count: '2'}, lines: '00000000: 610a a.'}
Convert a file to a plain hex string: {lines: 610a620a630a}
Convert hex back to bytes: {setup: echo 6869 > a.txt, check: cat new.txt, lines: hi}
Show a file as bits: {out: '01100001'}
