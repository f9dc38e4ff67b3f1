name: dos2unix
recipes:
  - name: Convert Windows line endings to Unix
    also: [CRLF to LF, remove ^M carriage returns, bad interpreter error in a script from Windows, fix DOS newlines]
    run: dos2unix {files}
  - name: Check which line endings a file has
    also: [is this file CRLF or LF, count DOS and Unix newlines, detect Windows line breaks,
      does it have a byte order mark]
    run: dos2unix -ih {files}
