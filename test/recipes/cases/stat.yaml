Show a file's size, dates and permissions: {out: 'Size: 34.*Modify:'}
Show permissions as a number: {lines: 644 notes.txt}
Show a file's size in bytes: {lines: '34'}
Show when a file was last modified: {given: {path: docs/old.log}, out: ^2020-01-02 03:04}
Show when a file was created: {out: '^(\d{4}-|-\n)'}
