name: recode
recipes:
  - name: Change a file's encoding in place
    also: [re-encode a text file without a copy, convert the charset of many files, recode latin1 files to utf8,
      rewrite files in another character set]
    run: recode {old-encoding}..{new-encoding} {files}
    ask: {old-encoding: {default: latin1}, new-encoding: {default: utf8}}
    danger: Rewrites the files, with no backup
