name: unexpand
recipes:
  - name: Convert spaces to tabs
    also: [replace leading blanks with tab characters, tabify source code, indent with tabs instead of spaces,
      fix a Makefile's indentation]
    run: unexpand --first-only -t {count} {file}
    ask: {count: {default: '4'}}
