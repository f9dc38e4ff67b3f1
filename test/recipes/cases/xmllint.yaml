all: {given: {file: data.xml}, setup: echo '<a><b>x</b></a>' > data.xml}
Pretty-print XML: {out: \n  <b>x}
Check that a file is well-formed XML: {setup: echo '<a>' > data.xml, status: 1, out: parser error}
Get values from XML with XPath: {given: {expression: //b/text()}, lines: x}
