name: unix2dos
recipes:
  - name: Convert Unix line endings to Windows
    also: [LF to CRLF, add carriage returns, make a text file readable in Notepad, DOS newlines for a Windows user]
    run: unix2dos {files}
