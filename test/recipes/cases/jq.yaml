all: {given: {file: data.json}, setup: 'echo ''[{"name":"bob","age":30},{"name":"ann","age":25}]'' > list.json'}
Pretty-print JSON: {out: '\n  "name": "ann",'}
Get one field from JSON: {given: {key: home.city}, lines: oslo}
Get one field from each item of a JSON array: {given: {file: list.json, key: name}, lines: bob|ann}
Filter a JSON array by a field's value: {given: {file: list.json, key: name, value: ann}, out: '25', not: bob}
List the keys of a JSON object: {out: '"age",.*"tags"'}
Count the items in a JSON array: {given: {file: list.json}, lines: '2'}
Minify JSON: {setup: 'echo ''{ "a": 1 }'' > data.json', lines: '{"a":1}'}
Check that a file is valid JSON: {setup: "echo '[1,]' > data.json", check: cat, status: 4, out: parse error}
Convert JSON to CSV: {given: {file: list.json}, lines: '"name","age"|"bob",30|"ann",25'}
Set a field in JSON: {given: {key: name, value: cy}, out: '"name": "cy"'}
Delete a field from JSON: {given: {key: tags}, out: name, not: tags}
Get one item of a JSON array: {given: {file: list.json}, out: bob, not: ann}
Sort a JSON array by a field: {given: {file: list.json, key: age}, out: ann.*bob}
Sort the keys of JSON: {out: age.*home.*name}
Merge two JSON files: {given: {first-file: data.json}, setup: 'echo ''{"z":1}'' > b.txt', out: '"ann".*"z": 1'}
Keep only some fields of each JSON item:
  given: {file: list.json, first-key: name, second-key: age}
  setup: jq '[.]' data.json > list.json
  out: ann.*25
  not: tags
Add up a field of a JSON array: {given: {file: list.json, key: age}, lines: '55'}
List the distinct values of a JSON field: {given: {file: list.json, key: name}, lines: '[|"ann",|"bob"|]'}
Count JSON items by a field: {given: {file: list.json, key: name}, out: '"value": "ann",\s+"count": 1'}
Turn JSON lines into an array: {given: {file: numbers.txt}, lines: '[|10,|2,|33,|2|]'}
Turn a JSON array into one item a line: {given: {file: list.json}, out: '^\{"name":"bob","age":30\}\n\{'}
Find a key at any depth of JSON: {given: {key: city}, lines: '"oslo"'}
URL-encode a string: {given: {text: a b}, lines: a%20b}
