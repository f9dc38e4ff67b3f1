name: cut
options:
  - {flags: [-b, --bytes], value: LIST}
  - {flags: [-c, --characters], value: LIST}
  - {flags: [-d, --delimiter], value: CHARACTER}
  - {flags: [-f, --fields], value: LIST}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Extract columns from a CSV file
    also: [pick fields by a delimiter, get the second column of comma separated data, select some columns,
      keep only certain fields of each line]
    run: cut -d {separator} -f {columns} {file}
    ask: {separator: {default: ','}, columns: {default: '1'}}
  - name: Extract characters by position
    also: [first ten characters of each line, substring of every line, fixed width columns, truncate long lines]
    run: cut -c {range} {file}
    ask: {range: {default: 1-10}}
  - name: Extract columns from a tab-separated file
    also: [pick fields of a TSV, select a tab delimited column, nth field between tabs, slice a tabbed table]
    run: cut -f {columns} {file}
    ask: {columns: {default: '1'}}
  - name: Remove a column from a CSV file
    also: [drop a field, all columns except one, delete a column of delimited data, everything but the first field]
    run: cut -d {separator} -f {columns} --complement {file}
    ask: {separator: {default: ','}}
