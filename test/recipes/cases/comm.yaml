Show the lines that two files share: {lines: b|c}
Show the lines found only in the first file: {lines: a}
