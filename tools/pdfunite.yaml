name: pdfunite
recipes:
  - name: Merge PDFs into one
    also: [combine pdf files, join several pdf documents, concatenate pdfs, append one pdf to another]
    run: pdfunite {pdfs} {output-pdf}
    danger: Overwrites the last file named
