all: {given: {pattern: pear, text: pear, word: pear}}
Search all files in a folder for text: {given: {pattern: TODO}, lines: ./docs/readme.md:2:TODO write more}
Search a file for text: {lines: pear|pear}
Search for text, ignoring case: {given: {pattern: apple}, lines: apple pie|Apple}
List the files that contain some text:
  given: {pattern: hello}
  check: sort
  lines: ./docs/readme.md|./docs/sub/deep.txt
Show the lines that do not match: {lines: apple pie||Apple|fig 42}
Count the lines that match: {lines: '2'}
Show matches with the lines around them: {given: {lines: '1', pattern: Apple}, lines: '|Apple|pear'}
Show the lines after each match: {given: {pattern: Apple}, lines: Apple|pear|fig 42}
Show the lines before each match: {given: {pattern: pie}, lines: pear|apple pie}
Show the line numbers of matches: {lines: 1:pear|5:pear}
Search for a whole word: {setup: echo pears >> notes.txt, lines: pear|pear}
Search for exact text, not a pattern: {given: {text: a.p}, setup: echo a.p >> notes.txt, lines: a.p}
Search for either of two words: {given: {first-pattern: fig, second-pattern: pie}, lines: apple pie|fig 42}
Search for lines with both of two words: {given: {first-pattern: pple, second-pattern: pie}, lines: apple pie}
Search with a regular expression: {given: {pattern: '[0-9]{2}$'}, lines: fig 42}
Print only the part that matches: {given: {pattern: '[0-9]+'}, lines: '42'}
Search only files of one type: {given: {extension: md, pattern: hello}, lines: ./docs/readme.md:1:hello world}
Search a project, skipping .git and node_modules:
  given: {skipped-name: sub, pattern: hello}
  lines: ./docs/readme.md:1:hello world
List the files that lack some text: {given: {folder: docs/sub, pattern: hello}, lines: docs/sub/run.sh}
Show the errors in a log: {setup: echo FATAL >> notes.txt, lines: Apple|pear|fig 42|FATAL}
Show a config file without its comments: {setup: printf '# x\n\ny=1\n' > notes.txt, lines: y=1}
Count every occurrence of a word: {given: {word: p}, lines: '7'}
Show only the first match: {lines: pear}
Search for the patterns listed in a file: {given: {list-file: a.txt, files: b.txt}, lines: b|c}
Show the lines of one file missing from another: {lines: a}
Show the lines that start with some text: {given: {text: p}, lines: pear|pear}
Extract the IP addresses from a file: {setup: echo from 192.0.2.7 x >> notes.txt, lines: 192.0.2.7}
Extract the email addresses from a file: {setup: 'echo to ann@example.org, >> notes.txt', lines: ann@example.org}
Extract the URLs from a file: {setup: echo see https://example.org/a now >> notes.txt, lines: https://example.org/a}
Find characters that are not ASCII: {setup: echo café >> notes.txt, lines: 7:café}
Replace text in all files of a folder:
  given: {old-text: hello, new-text: bye}
  check: cat docs/sub/deep.txt
  lines: bye again
Search a binary file as text: {setup: printf '\000\n' >> notes.txt, lines: pear|pear}
Highlight matches in colour: {out: '\x1b\[01;31m'}
Search for a whole line exactly: {setup: echo pears >> notes.txt, lines: pear|pear}
Count the lines that are not blank: {lines: '5'}
