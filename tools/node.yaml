name: node
aliases: [nodejs]
syntax: {bundling: false, optionsFirst: true, passesOn: true}
options:
  - {flags: [-e, --eval], value: {name: CODE, runs: code, literal: true}}
  - {flags: [-p, --print], value: {name: CODE, runs: code, literal: true, optional: true, nextWord: true}}
  - flags: [-pe]
    description: Run this code and print its result
    value: {name: CODE, runs: code, literal: true}
    hidden: true
    certain: true
  - flags: [--max-old-space-size]
    description: The most memory for the heap, in megabytes
    value: {name: MB, type: integer, attached: true}
    certain: true
  - {flags: [-r, --require], value: MODULE, repeat: true}
operands:
  - {name: SCRIPT, description: The file to run; a prompt opens if none, type: file, unless: [-e, -p, -pe]}
  - {name: ARGUMENT, description: Passed to the script, repeat: true}

recipes:
  - name: Run a JavaScript file
    also: [execute a js script, start a node app, launch server.js, run javascript outside the browser]
    run: node {script}
  - name: Evaluate a JavaScript expression
    also: [node one-liner, print the result of js code, inline javascript, quick js snippet]
    run: node -p {code}
  - name: Debug a Node program
    also: [attach chrome devtools to node, node inspector, break on the first line of a js file, javascript debugger]
    run: node --inspect-brk {script}
  - name: Check a JavaScript file's syntax
    also: [parse js without running it, find a javascript syntax error, validate a node script, is this js valid]
    run: node --check {script}
  - name: Run Node with more memory
    also: [javascript heap out of memory, raise the node heap limit, max old space size, allocation failed in node]
    run: node --max-old-space-size={megabyte-count} {script}
    ask: {megabyte-count: {default: '4096'}}
  - name: Show the Node version
    also: [which nodejs do i have, check the node release, is node installed, javascript runtime version]
    run: node --version
