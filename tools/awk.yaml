name: awk
aliases: [gawk, mawk, nawk]
syntax: {optionsFirst: true}
options:
  - {flags: [-F, --field-separator], value: {name: SEPARATOR, literal: true}}
  - {flags: [-f, --file], value: {name: FILE, type: file}, repeat: true}
  - {flags: [-v, --assign], value: NAME=VALUE, repeat: true}
  - {flags: [-e, --source], value: {name: PROGRAM, runs: code, literal: true}, repeat: true}
operands:
  - {name: PROGRAM, description: The awk program, runs: code, literal: true, required: true, unless: [-f, -e]}
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true, misreads: '^[A-Za-z_]\w*(::\w+)?='}
recipes:
  - name: Print one column
    also: [show the second field of each line, extract a whitespace separated column, get the first word of every line,
      pick a field from a table]
    run: awk -v n={column-number} '{print $n}' {file}
    ask: {column-number: {default: '1'}}
  - name: Print one column, split at a separator
    also: [field of a colon or comma separated file, choose the field delimiter, pick a value from delimited lines,
      split each line on a character and print a part]
    run: awk -F {separator} -v n={column-number} '{print $n}' {file}
    ask: {separator: {default: ','}, column-number: {default: '1'}}
  - name: Add up a column of numbers
    also: [sum the values in a file, total of a field, calculate the sum of all lines, add numbers listed one per line]
    run: awk -v n={column-number} '{sum += $n} END {print sum}' {file}
    ask: {column-number: {default: '1'}}
  - name: Remove duplicate lines, keeping the order
    also: [dedupe without sorting, unique lines in their original order, keep the first of each repeated line,
      drop repeats from an unsorted file]
    run: awk '!seen[$0]++' {file}
  - name: Print the last column
    also: [final field of each line, last word of every line, rightmost value in a row,
      end of each record whatever its length]
    run: awk '{print $NF}' {file}
  - name: Average a column of numbers
    also: [mean of the values in a file, calculate the average of a field, arithmetic mean of a list,
      typical response time from a log column]
    run: awk -v n={column-number} '{sum += $n} END {if (NR) print sum / NR}' {file}
    ask: {column-number: {default: '1'}}
  - name: Add up a column of a CSV file
    also: [total of a comma separated field, sum a spreadsheet column, add amounts in a csv, sum of delimited values]
    run: awk -F {separator} -v n={column-number} '{sum += $n} END {print sum}' {file}
    ask: {separator: {default: ','}}
  - name: Show the rows where a column is above a value
    also: [filter lines by a numeric field, rows greater than a threshold, select records over a limit,
      where column is larger than a number]
    run: awk -v n={column-number} -v limit={limit} '$n + 0 > limit' {file}
    ask: {column-number: {default: '1'}}
  - name: Show the rows where a column equals a value
    also: [filter a CSV by a field, select records with an exact value, match on one column only,
      rows whose status is something]
    run: awk -F {separator} -v n={column-number} -v value={value} '$n == value' {file}
    ask: {separator: {default: ','}}
  - name: Print two columns in any order
    also: [swap two columns, reorder fields, show the first and third field, rearrange the columns of a table]
    run: awk -v a={first-number} -v b={second-number} '{print $a, $b}' {file}
    ask: {first-number: {default: '2'}, second-number: {default: '1'}}
  - name: Print a column of the lines that match
    also: [search and extract a field, value from rows containing a word, grep and cut in one step,
      field of matching records]
    run: awk -v pattern={pattern} -v n={column-number} '$0 ~ pattern {print $n}' {file}
    ask: {column-number: {default: '1'}}
  - name: Count the rows for each value of a column
    also: [group by a field and count, frequency of values in a column, how many records per category,
      histogram of a CSV field]
    run: awk -F {separator} -v n={column-number} '{count[$n]++} END {for (key in count) print count[key], key}' {file}
    ask: {separator: {default: ','}, column-number: {default: '1'}}
  - name: Add up one column for each value of another
    also: [group by and sum, subtotal per category, totals by key, pivot amounts by name]
    run: awk -F {separator} -v k={key-number} -v n={column-number} '{sum[$k] += $n} END {for (key in sum) print key, sum[key]}' {file}
    ask: {separator: {default: ','}, key-number: {default: '1'}, column-number: {default: '2'}}
  - name: Find the largest value in a column
    also: [maximum of a field, highest number in a file, biggest figure in a list, peak value of a column]
    run: awk -v n={column-number} 'NR == 1 || $n > max {max = $n} END {print max}' {file}
    ask: {column-number: {default: '1'}}
  - name: Show the lines longer than a limit
    also: [find overlong lines, lines over 80 characters, filter by line length, which rows are too wide]
    run: awk -v n={count} 'length > n' {file}
    ask: {count: {default: '80'}}
  - name: Print every nth line
    also: [every other line, sample each tenth row, only the even lines, thin out a data file]
    run: awk -v n={number} 'NR % n == 0' {file}
    ask: {number: {default: '2'}}
  - name: Count the columns in each line
    also: [number of fields per row, how many columns does this CSV have, find rows with missing fields,
      check that records have the same width]
    run: awk -F {separator} '{print NF}' {file}
    ask: {separator: {default: ','}}
  - name: Split a file by the value of a column
    also: [one output file per key, separate CSV rows into files by a field, partition records by category,
      break up a table by group]
    run: awk -F {separator} -v n={column-number} '{print > ("part-" $n)}' {file}
    ask: {separator: {default: ','}, column-number: {default: '1'}}
    danger: Overwrites files named part-VALUE
  - name: Find the top visitors in an access log
    also: [most frequent IP addresses in a web server log, who makes the most requests, count hits per client,
      busiest IPs in nginx or apache logs]
    shell: awk '{print $1}' {file} | sort | uniq -c | sort -rn | head -n {count}
    ask: {count: {default: '10'}}
