Split a big file into pieces by size: {given: {size: '20'}, check: wc -c part-*, lines: 20 part-aa|14 part-ab|34 total}
Split a file every so many lines: {given: {lines: '4'}, check: cat part-01, lines: pear|fig 42}
Split a file into a number of parts: {check: cat part-aa part-ab | cmp - notes.txt}
