name: pwd
recipes:
  - name: Show which folder I am in
    also: [print the working directory, where am I, path of the current directory,
      my present location in the file system]
    run: pwd
