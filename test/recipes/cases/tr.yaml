all: {given: {file: a.txt}}
Convert text to upper case: {lines: A|B|C}
Convert text to lower case: {given: {file: notes.txt}, out: \napple\n}
Replace one character with another: {given: {old-characters: a, new-characters: x}, lines: x|b|c}
Delete some characters from text: {given: {characters: b}, lines: a||c}
Remove all line breaks: {lines: abc}
Squeeze repeated spaces into one: {setup: echo 'a   b' > a.txt, out: ^a b\n}
Put each item of a list on its own line: {setup: 'echo x,y > a.txt', lines: x|y}
Find the most frequent words: {given: {file: notes.txt, count: '2'}, lines: 2 pear|2 apple}
