name: sed
options:
  - {flags: [-e, --expression], value: {name: SCRIPT, runs: code, literal: true}}
  - {flags: [-f, --file], value: {name: FILE, type: file}}
operands:
  - {name: SCRIPT, description: "The edits to make, such as s/old/new/", runs: code, literal: true, required: true, unless: [-e, -f]}
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true}
recipes:
  - name: Replace text in a file
    also: [find and replace in place, change every occurrence of a word, substitute a string and save the file,
      swap one word for another without opening an editor]
    run: sed -i 's/{old-text}/{new-text}/g' {files}
    danger: Rewrites the file, with no backup
  - name: Preview a text replacement
    also: [substitute and print without changing the file, try a find and replace first,
      show the text with a word swapped, replace to standard output]
    run: sed 's/{old-text}/{new-text}/g' {file}
  - name: Print a range of lines
    also: [show lines 10 to 20 of a file, extract a section by line numbers, view the middle of a file,
      lines from one number to another]
    run: sed -n '{first-number},{last-number}p' {file}
  - name: Delete the lines that match
    also: [remove lines containing a word from a file, drop matching lines in place, erase every line with a pattern,
      take an entry out of a config file]
    run: sed -i '/{pattern}/d' {files}
    danger: Rewrites the file, with no backup
  - name: Replace text and keep a backup
    also: [in-place edit that saves a .bak, safe find and replace, substitute but keep the original file,
      undoable replacement]
    run: sed -i.bak 's/{old-text}/{new-text}/g' {files}
  - name: Print one line by its number
    also: [show the nth line of a file, what is on line 42, get a specific line, read a single row by position]
    run: sed -n '{line-number}p' {file}
  - name: Delete the blank lines
    also: [remove empty lines from a file, strip lines with only whitespace, get rid of gaps between lines,
      compact a text file]
    run: sed -i '/^[[:space:]]*$/d' {files}
    danger: Rewrites the file, with no backup
  - name: Delete one line by its number
    also: [remove the nth line of a file, drop the first line in place, erase line 5, delete the header row from a file]
    run: sed -i '{line-number}d' {file}
    danger: Rewrites the file, with no backup
  - name: Delete a range of lines
    also: [remove lines 10 to 20, cut a block out of a file by line numbers, drop the first several lines in place,
      erase consecutive lines]
    run: sed -i '{first-number},{last-number}d' {file}
    danger: Rewrites the file, with no backup
  - name: Delete the last line
    also: [remove the final line of a file, drop the trailing row, erase the footer line in place,
      chop off the bottom line]
    run: sed -i '$d' {file}
    danger: Rewrites the file, with no backup
  - name: Remove trailing whitespace
    also: [strip spaces at the end of lines, trim blanks from line ends, clean up trailing tabs, right-trim every line]
    run: sed -i 's/[[:blank:]]*$//' {files}
    danger: Rewrites the file, with no backup
  - name: Remove leading whitespace
    also: [strip indentation, trim spaces at the start of lines, left-trim every line, unindent text]
    run: sed 's/^[[:blank:]]*//' {file}
  - name: Insert a line at the top of a file
    also: [prepend a header, add text to the beginning of a file, put a new first line,
      write a line before everything else]
    run: sed -i '1i {text}' {files}
  - name: Insert a line after each match
    also: [add text below a pattern, append a new line under a matching one, put a setting after a section header,
      insert following a marker]
    run: sed -i '/{pattern}/a {text}' {files}
  - name: Insert a line before each match
    also: [add text above a pattern, put a new line ahead of a matching one, insert preceding a marker,
      place a line over a keyword]
    run: sed -i '/{pattern}/i {text}' {files}
  - name: Replace each whole line that matches
    also: [overwrite a line containing a word, change a setting's line in a config file, swap an entire line,
      rewrite the line with a key]
    run: sed -i '/{pattern}/c {text}' {files}
    danger: Rewrites the file, with no backup
  - name: Print the lines between two patterns
    also: [extract a block between markers, text from a start word to an end word,
      section of a log between two timestamps, everything from BEGIN to END]
    run: sed -n '/{start-pattern}/,/{end-pattern}/p' {file}
  - name: Add text to the start of every line
    also: [prefix each line, prepend a string to all lines, indent or quote every row,
      put something in front of each line]
    run: sed 's/^/{text}/' {file}
  - name: Add text to the end of every line
    also: [suffix each line, append a string to all lines, put a comma after each row, tack something onto line ends]
    run: sed 's/$/{text}/' {file}
  - name: Comment out the lines that match
    also: [put a hash in front of a setting, disable a config line, turn a line into a comment,
      deactivate an entry without deleting it]
    run: sed -i '/{pattern}/s/^/#/' {files}
  - name: Uncomment the lines that match
    also: [remove the hash before a setting, enable a commented config line, activate a disabled option,
      'strip a leading # from a line']
    run: sed -i '/{pattern}/s/^# *//' {files}
  - name: Replace only the first occurrence
    also: [substitute once in the whole file, change just the first match, single replacement,
      leave later matches alone]
    run: sed -i '0,/{old-text}/s//{new-text}/' {file}
    danger: Rewrites the file, with no backup
  - name: Replace text in any case
    also: [case insensitive find and replace, substitute regardless of capitals, swap a word however it is capitalised,
      ignore case when replacing]
    run: sed -i 's/{old-text}/{new-text}/gI' {files}
    danger: Rewrites the file, with no backup
  - name: Replace a path or URL in a file
    also: [substitute text that contains slashes, change a directory name in a config,
      use another delimiter for a replacement, swap one web address for another]
    run: sed -i 's|{old-text}|{new-text}|g' {files}
    danger: Rewrites the file, with no backup
  - name: Edit text with a regular expression
    also: [regex replace with capture groups, reorder parts of a line with backreferences, run my own sed script,
      extended regexp substitution]
    run: sed -E -e {expression} {file}
    ask: {expression: {default: s/(.*) (.*)/\2 \1/}}
  - name: Remove colour codes from a file
    also: [strip ANSI escape sequences, clean terminal colours out of a log, 'get rid of ESC[0m garbage',
      plain text from coloured output]
    run: sed 's/\x1b\[[0-9;]*m//g' {file}
  - name: Replace text on one line only
    also: [substitute on a given line number, change a word in line 5, edit a specific line of a file,
      limit a replacement to one row]
    run: sed -i '{line-number}s/{old-text}/{new-text}/' {file}
    danger: Rewrites the file, with no backup
  - name: Print from a match to the end of the file
    also: [everything after a pattern, the rest of a log from some line on, skip ahead to a marker,
      show text following a keyword]
    run: sed -n '/{pattern}/,$p' {file}
  - name: Remove the byte order mark from a file
    also: [strip a UTF-8 BOM, odd bytes at the start of a file, get rid of EF BB BF,
      csv from Excel has a hidden first character]
    run: sed -i '1s/^\xEF\xBB\xBF//' {files}
    danger: Rewrites the file, with no backup
