name: uniq
operands:
  - {name: INPUT, description: Sorted lines; stdin if none, type: file, misreads: '^\+\d'}
  - {name: OUTPUT, description: A file to overwrite with the result; stdout if none, type: file, output: true}
recipes:
  - name: Count how often each line appears
    also: [occurrences of each unique line, tally duplicates, number of repeats per value,
      group identical lines with counts]
    shell: sort {file} | uniq -c
  - name: Show only the duplicated lines
    also: [find repeated lines in a file, which entries occur more than once, detect duplicates in a list,
      are there any doubles]
    shell: sort {file} | uniq -d
  - name: Show the lines that appear only once
    also: [entries with no duplicate, non-repeated lines, values that occur a single time, singletons in a list]
    shell: sort {file} | uniq -u
  - name: Collapse repeated neighbouring lines
    also: [remove consecutive duplicates, squeeze identical adjacent lines, merge runs of the same line,
      dedupe an already sorted file]
    run: uniq {file}
