name: grep
aliases: [egrep, fgrep]
options:
  - {flags: [-A, --after-context], value: NUM}
  - {flags: [-B, --before-context], value: NUM}
  - {flags: [-C], value: NUM}
  - {flags: [-D, --devices], value: ACTION}
  - {flags: [-d, --directories], value: ACTION}
  - {flags: [-e, --regexp], value: {name: PATTERN, literal: true}}
  - {flags: [-f, --file], value: {name: FILE, type: file}}
  - {flags: [-m, --max-count], value: NUM}
  - {flags: [--include], value: {name: GLOB, literal: true}}
  - {flags: [--exclude], value: {name: GLOB, literal: true}}
  - {flags: [--exclude-dir], value: {name: GLOB, literal: true}}
operands:
  - {name: PATTERN, description: What to search for, literal: true, required: true, unless: [-e, -f]}
  - {name: FILE, description: Where to search; stdin if none, type: path, repeat: true}
recipes:
  - name: Search all files in a folder for text
    also: [find which files contain a string, search recursively through a directory,
      look for a word in a whole project, where is this text used in the code, 'search inside files, with line numbers']
    run: grep -rn {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Search a file for text
    also: [show the lines that contain a word, find a string in a file, filter a log for matching lines,
      does this file mention something]
    run: grep {pattern} {files}
  - name: Search for text, ignoring case
    also: [case insensitive search in a file, match upper and lower case alike, find a word regardless of capitals,
      search without caring about capitalisation]
    run: grep -i {pattern} {files}
  - name: List the files that contain some text
    also: [only the names of matching files, which files mention a word, 'file names with a match, not the lines',
      find documents containing a phrase]
    run: grep -rl {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Show the lines that do not match
    also: [invert a search, exclude lines containing a word, filter out noise from a log,
      everything except lines with a pattern, hide matching lines]
    run: grep -v {pattern} {files}
  - name: Count the lines that match
    also: [how many lines contain a word, number of matches in a file, how many errors are in the log,
      tally matching lines]
    run: grep -c {pattern} {files}
  - name: Show matches with the lines around them
    also: [search with context, lines before and after a match, surrounding lines of a hit,
      see what happened near an error]
    run: grep -C {lines} {pattern} {files}
    ask: {lines: {default: '3'}}
  - name: Show the lines after each match
    also: [print what follows a pattern, next few lines below a match, trailing context,
      stack trace after an exception line]
    run: grep -A {lines} {pattern} {files}
    ask: {lines: {default: '3'}}
  - name: Show the lines before each match
    also: [print what precedes a pattern, previous few lines above a match, leading context, what led up to an error]
    run: grep -B {lines} {pattern} {files}
    ask: {lines: {default: '3'}}
  - name: Show the line numbers of matches
    also: [on which line does a word appear, search a file and number the hits, find the position of text in a file,
      where in the file is this string]
    run: grep -n {pattern} {files}
  - name: Search for a whole word
    also: [match exact words only, avoid partial matches, word boundary search, not as part of a longer word]
    run: grep -w {word} {files}
  - name: Search for exact text, not a pattern
    also: [literal string search, fixed string with special characters, search for dots and brackets as they are,
      turn off regex matching]
    run: grep -F -e {text} {files}
  - name: Search for either of two words
    also: [match multiple patterns, lines with this or that, several search terms at once, find any of these strings]
    run: grep -e {first-pattern} -e {second-pattern} {files}
  - name: Search for lines with both of two words
    also: [match two patterns on the same line, this and that in one line, combine search terms with AND,
      narrow down matches by a second word]
    shell: grep -e {first-pattern} {file} | grep -e {second-pattern}
  - name: Search with a regular expression
    also: [extended regex search, match a pattern with alternation or repeats, egrep a file, find lines by regexp]
    run: grep -E {pattern} {files}
  - name: Print only the part that matches
    also: [extract matching text from each line, pull out substrings by regex,
      'show just the match, not the whole line', capture every occurrence of a pattern]
    run: grep -oE {pattern} {files}
  - name: Search only files of one type
    also: [search for text in .py files only, limit a recursive search to an extension,
      look for a string in certain kinds of file, include just some filenames in a text search]
    run: grep -rn --include='*.{extension}' {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Search a project, skipping .git and node_modules
    also: [exclude directories from a text search, search source code without dependencies,
      ignore a folder when grepping, skip binary files and vendored code]
    run: grep -rnI --exclude-dir=.git --exclude-dir={skipped-name} {pattern} {folder}
    ask: {skipped-name: {default: node_modules}, folder: {default: .}}
  - name: List the files that lack some text
    also: [files without a match, which files do not contain a string, find sources missing a licence header,
      names of non-matching files]
    run: grep -rL {pattern} {folder}
    ask: {folder: {default: .}}
  - name: Show the errors in a log
    also: [find failures in a log file, 'look for error, fail or fatal messages', what went wrong according to this log,
      scan a logfile for problems]
    run: grep -iE -C 3 'error|fail|fatal' {files}
  - name: Show a config file without its comments
    also: [strip comment lines and blanks, only the active settings, hide lines starting with a hash,
      view the effective configuration]
    run: grep -vE '^[[:space:]]*(#|$)' {files}
  - name: Count every occurrence of a word
    also: [how many times does a string appear in a file, 'total occurrences, even several on a line',
      how often is a word used, number of times text is repeated]
    shell: grep -oF -e {word} {file} | wc -l
  - name: Show only the first match
    also: [stop searching after one hit, first occurrence of a pattern, limit the number of matches,
      earliest line containing a word]
    run: grep -m {count} {pattern} {files}
    ask: {count: {default: '1'}}
  - name: Search for the patterns listed in a file
    also: [match against a word list, look up many strings from a file, filter lines by a list of ids,
      read search terms from a file]
    run: grep -F -f {list-file} {files}
  - name: Show the lines of one file missing from another
    also: [subtract one list from another, entries in the first file but not in the second,
      set difference of unsorted files, remove lines that appear in another file]
    run: grep -vxF -f {second-file} {first-file}
  - name: Show the lines that start with some text
    also: [match at the beginning of a line, lines beginning with a prefix, anchor a search to the line start,
      rows that open with a word]
    run: grep ^{text} {files}
  - name: Extract the IP addresses from a file
    also: [pull IPv4 addresses out of a log, list all IPs in some text, regex for an ip address,
      which addresses appear in this file]
    run: grep -oE '([0-9]{1,3}\.){3}[0-9]{1,3}' {files}
  - name: Extract the email addresses from a file
    also: [pull e-mails out of text, list all mail addresses in a document, regex for an email,
      collect addresses with an at sign]
    run: grep -oE '[[:alnum:]._%+-]+@[[:alnum:].-]+\.[[:alpha:]]+' {files}
  - name: Extract the URLs from a file
    also: [pull links out of text or HTML, list all web addresses in a document, regex for http links,
      collect hyperlinks from a page]
    run: grep -oE 'https?://[^[:space:]"<>]+' {files}
  - name: Find characters that are not ASCII
    also: [locate odd unicode characters in a file, lines with accents or special symbols,
      hunt for invisible non-ascii bytes, perl regex for high characters]
    run: grep -nP '[^\x00-\x7F]' {files}
  - name: Replace text in all files of a folder
    also: [find and replace across a project, change a string in many files recursively, rename a variable everywhere,
      bulk substitute a word in a directory]
    shell: grep -rlIZ --exclude-dir=.git -e {old-text} {folder} | xargs -0 -r sed -i 's/{old-text}/{new-text}/g'
    ask: {folder: {default: .}}
    danger: Rewrites every matching file, with no backup
  - name: Search a binary file as text
    also: [binary file matches but shows nothing, force a search to print lines,
      look for a string in a log with null bytes, treat data as text when searching]
    run: grep -a {pattern} {files}
  - name: Highlight matches in colour
    also: [mark the search term in the output, colourise matching words, make hits stand out, coloured search results]
    run: grep --color=always {pattern} {files}
  - name: Search for a whole line exactly
    also: [line equals a string, exact full line match, is this entry in the list, match the entire line only]
    run: grep -xF -e {text} {files}
  - name: Count the lines that are not blank
    also: [number of non-empty lines, line count without empty ones, how many rows have content,
      ignore blanks when counting lines]
    run: grep -c '[^[:space:]]' {files}
