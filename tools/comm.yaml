name: comm
operands:
  - {name: FILE1, description: The first sorted file, type: file, required: true}
  - {name: FILE2, description: The second sorted file, type: file, required: true}
recipes:
  - name: Show the lines that two files share
    also: [common lines of two sorted files, intersection of two lists, entries present in both, overlap between files]
    run: comm -12 {first-file} {second-file}
    description: Both files must be sorted
  - name: Show the lines found only in the first file
    also: [difference of two sorted lists, what the second list lacks, entries unique to one file,
      items removed between two lists]
    run: comm -23 {first-file} {second-file}
    description: Both files must be sorted
