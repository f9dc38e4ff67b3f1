all:
  given: {script: s.js}
  setup: echo 'console.log(6 * 7)' > s.js
Run a JavaScript file:
  lines: '42'
Evaluate a JavaScript expression:
  given: {code: 6*7}
  lines: '42'
Debug a Node program:
  skip: interactive
Check a JavaScript file's syntax:
  setup: echo '(' > s.js
  out: SyntaxError
  status: 1
Run Node with more memory:
  lines: '42'
Show the Node version:
  out: ^v\d+
