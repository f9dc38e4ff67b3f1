name: mktemp
operands:
  - {name: TEMPLATE, description: "The name, ending in at least XXX"}

recipes:
  - name: Create a temporary file
    also: [make a temp file with a unique name, scratch file for a script, random file name in tmp, safe throwaway file]
    run: mktemp
  - name: Create a temporary folder
    also: [make a temp directory, scratch directory with a unique name, throwaway folder for testing,
      random directory in tmp]
    run: mktemp -d
