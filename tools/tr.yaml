name: tr
syntax: {optionsFirst: true}
operands:
  - name: SET1
    description: "The characters to replace, delete or squeeze, such as a-z"
    literal: true
    required: true
  - {name: SET2, description: What they become, literal: true}
recipes:
  - name: Convert text to upper case
    also: [make everything capitals, uppercase a file, change small letters to capital letters, all caps]
    shell: tr '[:lower:]' '[:upper:]' < {file}
  - name: Convert text to lower case
    also: [make everything small letters, lowercase a file, change capitals to small letters, downcase text]
    shell: tr '[:upper:]' '[:lower:]' < {file}
  - name: Replace one character with another
    also: [translate characters, turn commas into tabs, swap a delimiter, change every space to an underscore]
    shell: tr -- {old-characters} {new-characters} < {file}
  - name: Delete some characters from text
    also: [strip all quotes or digits, remove a character everywhere, drop unwanted symbols,
      erase every occurrence of a letter]
    shell: tr -d -- {characters} < {file}
  - name: Remove all line breaks
    also: [delete newlines, make a file one long line, strip line feeds, unwrap text completely]
    shell: tr -d '\r\n' < {file}
  - name: Squeeze repeated spaces into one
    also: [collapse multiple spaces, normalise whitespace, remove extra blanks between words, single-space text]
    shell: tr -s ' ' < {file}
  - name: Put each item of a list on its own line
    also: [split a comma separated list into lines, turn commas into newlines, one value per line,
      break a string at a delimiter]
    shell: tr -- {separator} '\n' < {file}
    ask: {separator: {default: ','}}
  - name: Find the most frequent words
    also: [word frequency count, most common words in a text, top words of a document, which words are used most]
    shell: tr -cs '[:alpha:]' '\n' < {file} | tr '[:upper:]' '[:lower:]' | sort | uniq -c | sort -rn | head -n {count}
    ask: {count: {default: '10'}}
