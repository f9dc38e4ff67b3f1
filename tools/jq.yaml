name: jq
syntax: {bundling: true, optionsFirst: false}
options:
  - {flags: [--arg], value: {name: NAME VALUE, count: 2}, repeat: true}
  - {flags: [--argjson], value: {name: NAME JSON, count: 2}, repeat: true}
  - {flags: [--slurpfile], value: {name: NAME FILE, count: 2}, repeat: true}
  - {flags: [--rawfile], value: {name: NAME FILE, count: 2}, repeat: true}
  - {flags: [-C, --color-output], description: Colour the output even in a pipe}
  - {flags: [-M, --monochrome-output], description: Never colour the output}
  - {flags: [--args]}
  - {flags: [--jsonargs]}
  - {flags: [-f, --from-file], description: Read the filter from the file named by the first operand}
operands:
  - {name: FILTER, description: "What to pick out or compute, such as .name", literal: true, unless: [-f]}
  - {name: FILTER-FILE, description: The file that holds the filter, type: file, required: true, when: [-f]}
  - {name: FILE, description: The JSON to read; stdin if none, type: file, repeat: true, unless: [--args, --jsonargs]}
  - {name: ARGUMENT, description: Given to the filter in $ARGS.positional, repeat: true, when: [--args, --jsonargs]}
recipes:
  - name: Pretty-print JSON
    also: [format a json file, make minified JSON readable, indent and colour json, beautify an API response]
    run: jq . {file}
  - name: Get one field from JSON
    also: [extract a value by its key, read a property of a json file, nested field without quotes,
      parse json in a script]
    run: jq -r .{key} {file}
    description: A nested key is written home.city
  - name: Get one field from each item of a JSON array
    also: [pluck a property from every object, list all names in a json list, loop over array elements,
      map json objects to a value]
    run: jq -r '.[].{key}' {file}
  - name: Filter a JSON array by a field's value
    also: [select objects where a key equals something, find the item with a given name, search json records,
      keep matching json entries]
    run: jq --arg value {value} '.[] | select(.{key} == $value)' {file}
  - name: List the keys of a JSON object
    also: [which fields does this json have, property names, top level structure of json, show json attribute names]
    run: jq keys {file}
  - name: Count the items in a JSON array
    also: [length of a json list, how many records are in this json, number of elements, size of an array]
    run: jq length {file}
  - name: Minify JSON
    also: [compact json on one line, remove whitespace from json, single line output, shrink a json file]
    run: jq -c . {file}
  - name: Check that a file is valid JSON
    also: [validate json syntax, lint a json file, find the parse error in json, is this json well formed]
    run: jq empty {file}
  - name: Convert JSON to CSV
    also: [export a json array as a spreadsheet, json records to comma separated rows, flatten objects into a table,
      open json data in Excel]
    run: jq -r '(.[0] | keys_unsorted) as $keys | $keys, (.[] | [.[$keys[]]]) | @csv' {file}
  - name: Set a field in JSON
    also: [change a value in a json file, update a property, add a key to an object, edit json from the command line]
    run: jq --arg value {value} '.{key} = $value' {file}
  - name: Delete a field from JSON
    also: [remove a key from an object, drop a json property, strip an attribute, omit a field from json output]
    run: jq 'del(.{key})' {file}
  - name: Get one item of a JSON array
    also: [first element of a json list, index into an array, nth record in json, pick an entry by position]
    run: jq '.[{number}]' {file}
    ask: {number: {default: '0'}}
  - name: Sort a JSON array by a field
    also: [order json objects by a key, rank json records, arrange a list by a property, sort_by in json]
    run: jq 'sort_by(.{key})' {file}
  - name: Sort the keys of JSON
    also: [alphabetise json properties, normalise json for diffing, canonical key order, stable json output]
    run: jq -S . {file}
  - name: Merge two JSON files
    also: [combine json objects, deep merge of configs, overlay one json on another, join two json documents]
    run: jq -s '.[0] * .[1]' {first-file} {second-file}
  - name: Keep only some fields of each JSON item
    also: [pick two properties from every object, project json records, reduce objects to a few keys,
      slim down a json array]
    run: jq 'map({ {first-key}, {second-key} })' {file}
  - name: Add up a field of a JSON array
    also: [sum json values, total of a property across objects, aggregate numbers in json, add amounts in a json list]
    run: jq 'map(.{key}) | add' {file}
  - name: List the distinct values of a JSON field
    also: [unique values in a json array, deduplicate json by a property, which different values occur in json,
      set of a key's values]
    run: jq 'map(.{key}) | unique' {file}
  - name: Count JSON items by a field
    also: [group json records and count, how many objects per value, json frequency table, group_by a key]
    run: "jq 'group_by(.{key}) | map({value: .[0].{key}, count: length})' {file}"
  - name: Turn JSON lines into an array
    also: [slurp ndjson, wrap one object per line in a list, jsonl to json, collect a stream of json values]
    run: jq -s . {file}
  - name: Turn a JSON array into one item a line
    also: [json to jsonl, split an array into ndjson, one object per line, stream the elements of a list]
    run: jq -c '.[]' {file}
  - name: Find a key at any depth of JSON
    also: [search nested json recursively, all values of a property wherever it is, deep lookup in json,
      I do not know the path of a field]
    run: jq --arg key {key} '.. | objects | select(has($key)) | .[$key]' {file}
  - name: URL-encode a string
    also: [percent encoding, escape text for a query string, make a value safe for a URL, encode spaces as %20]
    run: jq -rn --arg text {text} '$text | @uri'
