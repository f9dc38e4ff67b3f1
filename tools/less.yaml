name: less
syntax: {bundling: true, plusOptions: true}
options:
  - {flags: [-p, --pattern], value: {name: PATTERN, literal: true}}
  - {flags: [-x, --tabs], value: N}
  - {flags: [-o, --log-file], value: {name: FILE, type: file, output: true}}
  - {flags: [-P, --prompt], value: PROMPT}
  - {flags: [-j, --jump-target], value: N}
  - flags: [+NUM]
    description: "Run a command at the start: G goes to the end, F follows, /text searches"
    value: {name: COMMAND, matches: .}
    certain: true
operands:
  - {name: FILE, description: What to read; stdin if none, type: file, repeat: true, misreads: '^\+'}
recipes:
  - name: Read a long file page by page
    also: [scroll through a file, view a big text file with a pager, browse a log without editing it,
      open a file read-only and search in it]
    run: less {file}
  - name: Page through a file without wrapping lines
    also: [scroll sideways through wide text, chop long lines in the pager, view a wide table with line numbers,
      horizontal scrolling]
    run: less -SN {file}
  - name: Page through a file with its colours
    also: [pager shows ESC codes, view coloured output page by page, keep ANSI colours when scrolling,
      raw control characters in the pager]
    run: less -R {file}
  - name: Open a file at its end and follow it
    also: [watch a log in a pager, follow a file and scroll back, live log view with search,
      pager that waits for new lines]
    run: less +F {file}
