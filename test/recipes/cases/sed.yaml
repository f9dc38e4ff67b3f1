all: {given: {old-text: pear, new-text: plum, pattern: pear}}
Replace text in a file: {check: cat notes.txt, lines: plum|apple pie||Apple|plum|fig 42}
Preview a text replacement: {out: ^plum.*plum}
Print a range of lines: {given: {first-number: '4', last-number: '5'}, lines: Apple|pear}
Delete the lines that match: {check: cat notes.txt, lines: apple pie||Apple|fig 42}
Replace text and keep a backup: {check: head -qn 1 notes.txt notes.txt.bak, lines: plum|pear}
Print one line by its number: {given: {line-number: '4'}, lines: Apple}
Delete the blank lines: {check: wc -l < notes.txt, lines: '5'}
Delete one line by its number: {given: {file: a.txt, line-number: '2'}, check: cat a.txt, lines: a|c}
Delete a range of lines: {given: {file: a.txt, first-number: '1', last-number: '2'}, check: cat a.txt, lines: c}
Delete the last line: {given: {file: a.txt}, check: cat a.txt, lines: a|b}
Remove trailing whitespace: {setup: echo 'x  ' > notes.txt, check: cat notes.txt, out: ^x\n}
Remove leading whitespace: {setup: echo '  x' > notes.txt, out: ^x\n}
Insert a line at the top of a file: {given: {text: top}, check: head -n 2 notes.txt, lines: top|pear}
Insert a line after each match: {given: {pattern: fig, text: end}, check: tail -n 2 notes.txt, lines: fig 42|end}
Insert a line before each match: {given: {pattern: fig, text: mid}, check: tail -n 2 notes.txt, lines: mid|fig 42}
Replace each whole line that matches: {given: {pattern: fig, text: end}, check: tail -n 1 notes.txt, lines: end}
Print the lines between two patterns: {given: {start-pattern: Apple, end-pattern: pear}, lines: Apple|pear}
Add text to the start of every line: {given: {file: a.txt, text: x}, lines: xa|xb|xc}
Add text to the end of every line: {given: {file: a.txt, text: ','}, lines: 'a,|b,|c,'}
Comment out the lines that match: {check: head -n 2 notes.txt, lines: '#pear|apple pie'}
Uncomment the lines that match: {setup: echo '# pear' > notes.txt, check: cat notes.txt, lines: pear}
Replace only the first occurrence: {check: cat notes.txt, out: ^plum.*pear}
Replace text in any case: {given: {old-text: apple}, check: grep -c plum notes.txt, lines: '2'}
Replace a path or URL in a file: {given: {new-text: /usr/bin}, check: head -n 1 notes.txt, lines: /usr/bin}
Edit text with a regular expression: {out: 42 fig}
Remove colour codes from a file: {setup: "printf '\\033[1mx\\033[0m\\n' > notes.txt", lines: x}
Replace text on one line only: {given: {line-number: '5'}, check: cat notes.txt, out: ^pear.*plum}
Print from a match to the end of the file: {given: {pattern: Apple}, lines: Apple|pear|fig 42}
Remove the byte order mark from a file:
  setup: printf '\357\273\277a\n' > notes.txt
  check: wc -c < notes.txt
  lines: '2'
