all: {given: {file: in.md}, setup: printf '# Title\n\nSome *text*\n' > in.md}
Convert a document to another format:
  given: {output-file: new.docx}
  check: unzip -p new.docx word/document.xml
  out: Title
Convert Markdown to a web page: {given: {output-file: page.html}, check: cat page.html, out: <html.*<em>text</em>}
Convert a Word or HTML file to Markdown:
  given: {file: in.html}
  setup: echo '<h1>Hi</h1>' > in.html
  check: cat new.txt
  lines: '# Hi'
Convert Markdown to PDF: {given: {engine: pdfroff, output-pdf: new.pdf}, check: pdftotext new.pdf -, out: Title}
Show a document as plain text: {lines: Title||Some text}
Add a table of contents to a document: {given: {output-file: new.html}, check: cat new.html, out: id="TOC"}
