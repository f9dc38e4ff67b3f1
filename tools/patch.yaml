name: patch
options:
  - {flags: [-d, --directory], value: {name: DIR, type: directory, changesFolder: true}}
operands:
  - {name: FILE, description: The file to change; those that the patch names if none, type: file}
  - {name: PATCH, description: The patch; stdin if none, type: file}
recipes:
  - name: Apply a patch
    also: [apply a diff file to source code, use a .patch someone sent, update files from a unified diff,
      patch a project]
    run: patch -p1 -i {patch-file}
  - name: Undo a patch
    also: [reverse an applied diff, revert a .patch, back out patched changes, unapply a patch file]
    run: patch -R -p1 -i {patch-file}
  - name: Check whether a patch applies
    also: [dry run of a patch, test a diff without changing files, will this patch conflict, try a patch first]
    run: patch --dry-run -p1 -i {patch-file}
