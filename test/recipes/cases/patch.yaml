all: {given: {patch-file: fix.patch}, setup: mkdir a b; cp a.txt a; cp b.txt b/a.txt; diff -ru a b > fix.patch || true}
Apply a patch: {check: cmp a.txt b.txt}
Undo a patch: {setup: cp b.txt a.txt, check: cat a.txt, lines: a|b|c}
Check whether a patch applies: {out: checking file a.txt}
