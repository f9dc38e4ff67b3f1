name: pandoc
operands:
  - {name: FILE, description: What to convert; stdin if none, type: file, repeat: true}
recipes:
  - name: Convert a document to another format
    also: [markdown to Word, 'turn a .md into docx, odt or epub', change a document's file type,
      export notes for an office program]
    run: pandoc {file} -o {output-file}
    description: The endings of the files choose the formats
  - name: Convert Markdown to a web page
    also: [md to html, render a readme as HTML, standalone html from notes, publish markdown for a browser]
    run: pandoc -s {file} -o {output-file}
    ask: {output-file: {default: page.html}}
  - name: Convert a Word or HTML file to Markdown
    also: [docx to md, web page to markdown, get markdown out of an office document, html to github flavoured markdown]
    run: pandoc {file} -t gfm -o {output-file}
  - name: Convert Markdown to PDF
    also: [md to pdf, make a printable document from notes, export a readme as a pdf, typeset markdown]
    run: pandoc {file} --pdf-engine={engine} -o {output-pdf}
    ask: {engine: {default: pdflatex, choices: [pdflatex, xelatex, pdfroff, weasyprint, wkhtmltopdf], open: true}}
    description: The engine is a program of its own, which must be installed
  - name: Show a document as plain text
    also: [read a docx in the terminal, strip HTML tags, extract the text of a Word file or epub, remove markup]
    run: pandoc -t plain {file}
  - name: Add a table of contents to a document
    also: [generate a toc, numbered sections with an index, outline of headings at the top,
      contents list from markdown headings]
    run: pandoc -s --toc -N {file} -o {output-file}
