Rename many files by a pattern: {given: {old-text: notes, new-text: memo}, check: test -f memo.txt}
Preview a bulk rename: {given: {old-text: notes, new-text: memo}, check: test -f notes.txt; cat, out: memo.txt}
Replace spaces in file names: {given: {files: a b c}, setup: touch 'a b c', check: test -f a_b_c}
Make file names lower case: {given: {files: LOUD}, setup: touch LOUD, check: test -f loud}
