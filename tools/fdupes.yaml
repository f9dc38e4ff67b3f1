name: fdupes
recipes:
  - name: Find duplicate files
    also: [which files are identical copies, detect repeated photos, same content under different names,
      look for duplicates in a folder]
    run: fdupes -r {folder}
    ask: {folder: {default: .}}
  - name: Delete duplicate files
    also: [remove identical copies and keep one, deduplicate a folder, clean up repeated files,
      get rid of doubled photos]
    run: fdupes -rdN {folder}
    danger: Deletes all but the first of each set
