Reflow paragraphs to a width: {given: {file: a.txt}, lines: a b c}
