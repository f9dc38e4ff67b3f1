name: sort
options:
  - {flags: [-k, --key], value: KEY}
  - {flags: [-o, --output], value: {name: FILE, type: file, output: true}}
  - {flags: [-t, --field-separator], value: CHARACTER}
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Sort lines alphabetically
    also: [put a list in order, order a text file from A to Z, alphabetise names, arrange the lines of a file]
    run: sort {files}
  - name: Sort and remove duplicate lines
    also: [unique lines of a file, deduplicate a list, distinct values only, get rid of repeated entries]
    run: sort -u {files}
  - name: Sort numbers
    also: [numeric order, sort so that 10 comes after 2, order values from smallest to largest, ascending by number]
    run: sort -n {files}
  - name: Find the most frequent lines
    also: [count how often each line occurs, most common entries in a file, top repeated values,
      rank lines by number of occurrences, frequency table of a list]
    shell: sort {file} | uniq -c | sort -rn | head -n {count}
    ask: {count: {default: '10'}}
  - name: Sort in reverse
    also: [descending order, from Z to A, reverse alphabetical order, sort a list backwards]
    run: sort -r {files}
  - name: Sort numbers, largest first
    also: [highest values at the top, descending numeric order, rank scores from high to low, biggest numbers first]
    run: sort -rn {files}
  - name: Sort by a column
    also: [order lines by the second field, sort a table on a key, arrange rows by one of their words,
      sort on a specific field]
    run: sort -k {column-number},{column-number} {files}
  - name: Sort a CSV file by a number column
    also: [order comma separated rows by a numeric field, sort with a delimiter, rank spreadsheet rows by amount,
      sort delimited data by value]
    run: sort -t {separator} -k {column-number},{column-number} -n {files}
    ask: {separator: {default: ','}}
  - name: Sort sizes such as 2K and 1G
    also: [human readable size order, sort du output, 'order values with K, M and G suffixes', compare sizes with units]
    run: sort -h {files}
  - name: Sort version numbers
    also: [natural order, 1.10 after 1.9, order release tags, sort IP addresses or semver]
    run: sort -V {files}
  - name: Sort a file in place
    also: [save the sorted result to the same file, overwrite a file with its sorted lines, reorder a file permanently,
      write sorted output back]
    run: sort -o {file} {file}
    danger: Loses the file's present order
  - name: Sort, ignoring case
    also: [case insensitive ordering, mix capitals and small letters when sorting, fold case in a sort,
      dictionary order regardless of capitals]
    run: sort -f {files}
  - name: Count the distinct lines
    also: [how many unique values are there, number of different entries, cardinality of a list,
      count without duplicates]
    shell: sort -u {file} | wc -l
  - name: Check whether a file is sorted
    also: [is this list in order, verify the ordering of lines, first line that is out of order, test for sortedness]
    run: sort -c {file}
  - name: Merge two lists without duplicates
    also: [union of two files, combine lists and dedupe, all distinct lines of both files, join word lists into one]
    run: sort -u {first-file} {second-file}
