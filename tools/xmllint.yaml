name: xmllint
operands:
  - {name: FILE, description: The XML to read; - is stdin, type: file, repeat: true, required: true}
recipes:
  - name: Pretty-print XML
    also: [format an xml file, indent xml, make one-line XML readable, beautify an xml document]
    run: xmllint --format {file}
  - name: Check that a file is well-formed XML
    also: [validate xml syntax, lint an xml file, find an unclosed tag, is this xml broken]
    run: xmllint --noout {file}
  - name: Get values from XML with XPath
    also: [extract an element from xml, query an xml file, read a tag's text, parse xml in a script]
    run: xmllint --xpath {expression} {file}
