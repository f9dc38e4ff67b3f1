all: {given: {pattern: hello, folder: docs}}
Search a code base quickly: {out: deep.txt:hello again}
Search code of one language: {given: {type: md}, lines: docs/readme.md:hello world}
Search code, hidden and ignored files too: {given: {pattern: secret}, lines: docs/.hidden:secret}
List the source files that match: {given: {pattern: TODO}, lines: docs/readme.md}
Search code in files that match a glob: {given: {glob: '*.txt'}, lines: docs/sub/deep.txt:hello again}
Search code with context, in any case: {given: {pattern: todo}, out: hello world.*TODO}
Search code for a literal string: {given: {text: '#!/'}, out: run.sh}
Count the matches in each source file: {out: readme.md:1}
