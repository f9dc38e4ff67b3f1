name: iconv
operands:
  - {name: FILE, description: What to convert; stdin if none, type: file, repeat: true}
recipes:
  - name: Convert a file to UTF-8
    also: [change the character encoding, latin1 or windows-1252 to utf8, fix garbled accents,
      convert the charset of a text file, UTF-16 to UTF-8]
    run: iconv -f {encoding} -t UTF-8 -o {output-file} {file}
    ask: {encoding: {default: WINDOWS-1252, choices: [WINDOWS-1252, ISO-8859-1, UTF-16, SHIFT_JIS, GBK], open: true}}
  - name: Turn accented letters into plain ASCII
    also: [remove diacritics, transliterate unicode text, strip accents, replace special characters with plain ones]
    run: iconv -f UTF-8 -t ASCII//TRANSLIT {file}
  - name: Drop the bytes that are not valid UTF-8
    also: [remove invalid characters, illegal byte sequence, clean a file with broken encoding,
      discard undecodable bytes]
    run: iconv -c -f UTF-8 -t UTF-8 {file}
  - name: List the known character encodings
    also: [which charsets are supported, names of text encodings, available code pages, what can iconv convert]
    run: iconv -l
