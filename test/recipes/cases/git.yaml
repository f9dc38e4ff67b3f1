all:
  env: {GIT_CONFIG_NOSYSTEM: 1, GIT_EDITOR: 'true', GIT_PAGER: cat, GIT_COMMITTER_NAME: Ann, GIT_COMMITTER_EMAIL: ann@example.com, EMAIL: ann@example.com}
  given: {branch: feature, remote: origin, message: Note, new-branch: fresh, tag: v1, url: .origin}
  setup: |
    git init -q -b main
    git config user.name Ann
    echo .origin > .git/info/exclude
    git add .
    GIT_COMMITTER_DATE=2020-01-01T12:00Z git commit -qm First --date 2020-01-01T12:00Z
    git tag v1
    git branch done
    git switch -qc feature
    echo new > feature.txt
    git add .
    git commit -qm 'Add feature'
    git switch -q main
    echo kiwi >> notes.txt
    git commit -qam 'Add kiwi' --author 'Bob <bob@example.com>'
    git rm -q b.txt
    git commit -qm 'Drop b'
    git init -q --bare -b main .origin
    git remote add origin .origin
    git push -qu origin main
    git push -q origin feature:shared v1
See what has changed in my repository:
  setup: echo x >> a.txt
  out: 'modified: +a.txt'
Commit the staged changes:
  setup: echo x >> a.txt; git add a.txt
  check: git log -1 --format=%s | grep -x Note
Show the history, one line per commit:
  given: {count: '2'}
  out: Drop b\n\w+ Add kiwi\n$
Download a copy of a repository:
  given: {url: lib.git}
  setup: git clone -q --bare .origin lib.git
  check: test -f lib/notes.txt
Show a short status with the branch:
  setup: echo x >> a.txt
  lines: '## main...origin/main|M a.txt'
List the ignored files too:
  out: Ignored files.*\.origin
Start a new repository:
  setup: rm -rf .git
  check: grep fresh .git/HEAD
Create a bare repository for a server:
  check: grep 'bare = true' new/config
Clone only the latest commit:
  givenIn: {url: url}
  setup: echo "file://$PWD/.origin" > url
  check: test "$(git -C new rev-list --count HEAD)" = 1
Clone one branch:
  given: {branch-name: shared}
  check: test -f new/feature.txt
Clone a repository with its submodules:
  check: git -C new config submodule.active
Stage all changes:
  setup: echo x > new.txt; rm a.txt
  check: git status -s | tr -d '\n' | grep 'D  a.txtA  new.txt'
Stage chosen files:
  setup: echo x >> notes.txt
  check: git status -s | grep '^M  notes'
Stage only part of a file:
  setup: echo x >> a.txt
  check: git status -s | grep '^M  a.txt'
  input: "y\n"
Stage changes to tracked files only:
  setup: echo x | tee -a a.txt new.txt
  check: git status -s | tr -d '\n' | grep 'M  a.txt?? new'
Stage a file that is ignored:
  given: {file: x.log}
  setup: echo x.log | tee x.log .gitignore
  check: git ls-files | grep x.log
Commit every modified file:
  setup: echo x >> a.txt
  check: git show --stat | tr -d '\n' | grep 'Note.*a.txt'
Change the last commit's message:
  check: git log -2 --format=%s | tr '\n' , | grep 'Note,Add kiwi'
Add forgotten changes to the last commit:
  setup: echo x >> a.txt; git add a.txt
  check: git show --stat | tr -d '\n' | grep 'Drop b.*a.txt'
Make an empty commit:
  check: git log -1 --format=%s | grep -x Note
Commit without running the hooks:
  setup: echo false > .git/hooks/pre-commit; chmod +x .git/hooks/pre-commit; git rm -q a.txt
  check: git log -1 --format=%s | grep -x Note
Change the last commit's author:
  given: {author: Cy <cy@example.com>}
  check: git log -1 --format=%an | grep -x Cy
Commit a fix for an earlier commit:
  given: {commit: HEAD~1}
  setup: git rm -q a.txt
  check: git log -1 --format=%s | grep 'fixup! Add kiwi'
Commit with a sign-off:
  setup: git rm -q a.txt
  check: git log -1 | grep Signed-off-by
Draw the history of all branches:
  out: \| \* \w+ [^\n]*Add
Show the history of one file:
  out: Add kiwi.*\+kiwi
  not: Drop b
Show the commits of one author:
  given: {name: Bob}
  out: Add kiwi
  not: Drop b
Search the commit messages:
  given: {text: KIWI}
  out: Add kiwi
  not: Drop b
Find the commit that added or removed some text:
  given: {text: kiwi}
  out: ^\w+ Add kiwi\n$
Show the commits since a date:
  out: Add kiwi
  not: First
Show which files each commit changed:
  out: notes.txt \| 1 \+
Show the history with its diffs:
  out: \+kiwi
List the commits that one branch has over another:
  given: {base-branch: main}
  out: ^\w+ Add feature\n$
List the commits that I have not pushed:
  setup: git commit -q --allow-empty -m Local
  out: ^\w+ Local\n$
Find when files were deleted:
  out: delete mode \d+ b.txt
Print the history in my own format:
  out: \w+ 2020-01-01 Ann First
Show the history of some lines:
  given: {first-line-number: '7', last-line-number: '7'}
  out: Add kiwi.*\+kiwi
List the commits oldest first, without merges:
  out: ^\w+ First\n
Show the commits between two dates:
  given: {start-date: '2019-12-01', end-date: '2020-02-01'}
  out: First
  not: kiwi
Show my unstaged changes:
  setup: echo x >> a.txt
  out: \n\+x\n
Show what is about to be committed:
  setup: echo x >> a.txt; git add a.txt
  out: \n\+x\n
Compare two branches:
  given: {base-branch: main}
  out: \+new
  not: kiwi
List only the names of changed files:
  given: {commit: v1}
  lines: b.txt|notes.txt
Compare two commits:
  given: {old-commit: v1, later-commit: HEAD}
  out: \+kiwi
Count the changed lines per file:
  given: {commit: v1}
  out: 2 files changed
Show the changes to one file:
  given: {commit: v1}
  out: \+kiwi
  not: b\.txt
Show changes, ignoring whitespace:
  setup: sed -i 's/a/  a/' a.txt; echo x >> notes.txt
  out: \+x
  not: \+  a
Show changes word by word:
  setup: sed -i s/pie/tart/ notes.txt
  out: apple \[-pie-\]\{\+tart\+\}
List changed files as added, modified or deleted:
  given: {commit: v1}
  lines: D b.txt|M notes.txt
List the files with merge conflicts:
  setup: git switch -q feature; echo x >> notes.txt; git commit -qam x; git merge main || true
  lines: notes.txt
Save my changes as a patch file:
  setup: echo x >> a.txt
  check: grep -x +x changes.patch
Check my changes for whitespace errors:
  setup: echo 'x ' >> a.txt
  out: trailing whitespace
  status: 2
Show what a commit changed:
  out: Drop b.*deleted file
Show a file as it was in a commit:
  given: {commit: v1, file: b.txt}
  lines: b|c|d
List the files that a commit changed:
  out: \nb.txt\n$
List all branches:
  out: \* main.*remotes.origin.shared
Delete a merged branch:
  given: {branch: done}
  check: '! git rev-parse -q --verify done'
Rename the current branch:
  check: grep fresh .git/HEAD
Show the name of the current branch:
  lines: main
Delete a branch that is not merged:
  check: '! git rev-parse -q --verify feature'
List the branches that are already merged:
  lines: done|* main
List branches by their latest commit:
  out: done\n$
Show which remote branch each branch tracks:
  out: \[origin.main\] Drop b
Set the remote branch to track:
  given: {branch: shared}
  check: git config branch.main.merge | grep shared
Find the branches that contain a commit:
  given: {commit: feature}
  lines: feature|remotes/origin/shared
Create a branch without switching to it:
  check: git rev-parse --verify fresh
Create a branch and switch to it:
  check: grep fresh .git/HEAD
Switch to another branch:
  check: test -f feature.txt
Go back to the previous branch:
  check: grep feature .git/HEAD
Work on a branch from the remote:
  given: {branch-name: shared}
  check: grep shared .git/HEAD
Check out a branch, tag or old commit:
  given: {commit: v1}
  check: test -f b.txt
Check out a new branch:
  check: grep fresh .git/HEAD
Take a file from another branch:
  given: {path: feature.txt}
  check: test -f feature.txt
Resolve a conflict with their version:
  setup: git switch -q feature; echo x >> notes.txt; git commit -qam x; git merge main || true
  check: git diff --quiet main -- notes.txt
Resolve a conflict with my version:
  setup: git switch -q feature; echo x >> notes.txt; git commit -qam x; git merge main || true
  check: '! grep kiwi notes.txt'
Discard my changes to a file:
  setup: echo x >> notes.txt
  check: git diff --quiet
Unstage a file:
  setup: echo x >> notes.txt; git add .
  check: git status -s | grep '^ M notes'
Restore a file from an older commit:
  given: {commit: v1, path: b.txt}
  check: test -f b.txt
Undo the last commit but keep its changes:
  check: git status -s | grep '^D  b.txt'
Throw away all uncommitted changes:
  setup: echo x >> a.txt
  check: git diff --quiet
Make my branch match the remote exactly:
  given: {branch: main}
  setup: git commit -q --allow-empty -m Local
  check: git log -1 --format=%s | grep 'Drop b'
Move my branch back to an earlier commit:
  given: {commit: v1}
  check: test -f b.txt
Unstage everything:
  setup: echo x >> a.txt; git add .
  check: git status -s | grep '^ M a.txt'
Undo a commit with a new commit:
  given: {commit: HEAD}
  check: test -f b.txt
Undo a merge that was pushed:
  given: {commit: HEAD}
  setup: git merge -q feature
  check: test ! -f feature.txt
Put my changes aside for later:
  setup: echo x >> a.txt
  check: git diff --quiet; git stash list | grep Note
Bring back my stashed changes:
  setup: echo x >> a.txt; git stash -q
  check: grep x a.txt
List my stashes:
  setup: echo x >> a.txt; git stash -q
  out: WIP on main
Stash new files too:
  setup: echo x > new.txt
  check: test ! -f new.txt; git stash list | grep WIP
Show what a stash holds:
  setup: echo x >> a.txt; git stash -q
  out: \+x
Apply a stash and keep it:
  setup: echo x >> a.txt; git stash -q
  check: grep x a.txt; git stash list | grep WIP
Delete a stash:
  setup: echo x >> a.txt; git stash -q
  check: test -z "$(git stash list)"
Merge a branch into this one:
  check: test -f feature.txt
Abort a merge:
  setup: git merge --no-commit feature
  check: test ! -f .git/MERGE_HEAD
Merge a branch as a single change:
  check: git status -s | grep '^A  feature'
Merge, always making a merge commit:
  given: {branch: main}
  setup: git switch -q done
  check: git rev-parse --verify HEAD^2
Rebase my branch onto another:
  check: git merge-base --is-ancestor feature HEAD
Squash, reorder or edit recent commits:
  given: {count: '2'}
  check: test "$(git rev-list --count HEAD)" = 2
  env: {GIT_SEQUENCE_EDITOR: sed -i 2s/pick/fixup/, EMAIL: ann@example.com}
Continue a rebase after fixing conflicts:
  setup: git rebase -x 'test ! -f b.txt' feature || true
  check: test ! -d .git/rebase-merge; test -f feature.txt
Abort a rebase:
  setup: git rebase -x false feature || true
  check: test ! -f feature.txt
Move commits to a different base branch:
  given: {target-branch: feature, old-branch: HEAD~1}
  check: test -f feature.txt; test ! -f b.txt; ! grep kiwi notes.txt
Copy a commit to this branch:
  given: {commit: feature}
  check: git log -1 --format=%s | grep 'Add feature'
Copy a commit's changes without committing:
  given: {commit: feature}
  check: git status -s | grep '^A  feature'
Upload my commits:
  setup: git commit -q --allow-empty -m Local
  check: git -C .origin log -1 | grep Local
Push a new branch:
  setup: git switch -q feature
  check: git config branch.feature.remote
Push after rewriting history:
  setup: git commit -q --amend -m Local
  check: git -C .origin log -1 | grep Local
Delete a branch or tag on the remote:
  given: {branch: shared}
  check: '! git -C .origin rev-parse -q --verify shared'
Push my tags:
  setup: git tag v2
  check: git -C .origin tag | grep v2
Get the latest changes from the remote:
  setup: git reset -q --hard v1
  check: grep kiwi notes.txt
Pull and put my commits on top:
  setup: git reset -q --hard v1; git cherry-pick feature
  check: git log -2 --format=%s | tr '\n' , | grep 'Add feature,Drop b'
Pull only if no merge is needed:
  given: {branch: main}
  setup: git reset -q --hard v1
  check: grep kiwi notes.txt
Fetch from all remotes without merging:
  setup: git -C .origin branch later
  check: git branch -r | grep later
Forget branches deleted on the remote:
  setup: git -C .origin branch -D shared
  check: '! git rev-parse -q --verify origin/shared'
Get the full history of a shallow clone:
  setup: git fetch -q --depth 1 "file://$PWD/.origin"
  check: test ! -f .git/shallow
Fetch a GitHub pull request:
  given: {number: '7'}
  setup: git -C .origin update-ref refs/pull/7/head shared
  check: git rev-parse --verify fresh
Show the remotes and their URLs:
  out: origin\t.origin \(fetch\)
Add a remote:
  given: {name: upstream}
  check: git remote | grep upstream
Change a remote's URL:
  given: {url: moved.git}
  check: git remote -v | grep moved
Remove a remote:
  check: test -z "$(git remote)"
Tag a release:
  given: {new-tag: v2}
  check: git tag -n | grep 'v2 *Note'
List the tags, newest version first:
  setup: git tag v10; git tag v2
  lines: v10|v2|v1
Delete a local tag:
  check: test -z "$(git tag)"
Show the latest tag:
  lines: v1
Stop tracking a file but keep it:
  check: git status -s | grep '^?? notes'
Delete a file from the repository:
  check: test ! -f notes.txt
Rename or move a tracked file:
  given: {new-path: new.txt}
  check: git status -s | grep '^R  notes.txt -> new.txt'
Preview which untracked files would be deleted:
  setup: touch junk
  check: grep "Would remove junk"; test -f junk
Delete untracked files and folders:
  setup: touch junk
  check: test ! -f junk
Delete untracked and ignored files:
  setup: echo junk | tee junk >> .git/info/exclude
  check: test ! -f junk
Show who last changed each line:
  out: Bob[^\n]*kiwi
Show who changed a range of lines:
  given: {first-line-number: '7', last-line-number: '7'}
  out: Bob[^\n]*kiwi
  not: pear
Set my name for commits:
  given: {name: Cy}
  check: grep Cy ~/.gitconfig
Set my email for commits:
  given: {email: cy@example.com}
  check: grep cy@ ~/.gitconfig
Show my git settings and where they are set:
  out: file:.git.config\tuser.name=Ann
Choose the editor that git opens:
  check: grep nano ~/.gitconfig
Define a git alias:
  given: {name: st, expansion: status -s}
  check: git st
Have git remember my password for a while:
  check: grep cache ~/.gitconfig
Remove a git setting:
  given: {key: core.editor}
  setup: git config --global core.editor ed
  check: '! git config --global core.editor'
Find a lost commit:
  out: 'HEAD@\{0\}: commit: Drop b'
Search the tracked files for text:
  given: {pattern: kiwi}
  lines: notes.txt:7:kiwi
Start hunting the commit that broke something:
  given: {good-commit: v1}
  out: Bisecting.*Add kiwi
Let a script find the commit that broke it:
  given: {script: ./t.sh}
  setup: printf '#!/bin/sh\n! grep -q kiwi notes.txt\n' > t.sh; chmod +x t.sh; git bisect start HEAD v1
  out: first bad commit.*Add kiwi
Stop bisecting:
  setup: git bisect start HEAD v1
  check: grep main .git/HEAD
Download a repository's submodules:
  setup: git config --global protocol.file.allow always; git submodule -q add "$PWD/.origin" lib; git submodule deinit -f lib
  check: test -f lib/a.txt
Add a submodule:
  givenIn: {url: url}
  setup: git config --global protocol.file.allow always; echo "$PWD/.origin" > url
  check: grep new .gitmodules
Check out a branch in a second folder:
  check: test -f new/feature.txt
List the worktrees:
  out: \[main\]
Remove a worktree:
  given: {folder: new}
  setup: git worktree add -q new feature
  check: test ! -d new
Count the commits of each author:
  lines: 3 Ann|1 Bob
Print the current commit's hash:
  out: ^[0-9a-f]{7}\n$
Print the repository's top folder:
  check: test "$(cat)" = "$(pwd -P)"
Count the commits on this branch:
  lines: '3'
List the tracked files:
  out: a.txt.*docs.readme.md
List the untracked files:
  setup: touch junk
  lines: junk
Find out why a file is ignored:
  given: {path: .origin}
  out: 'exclude:1:'
Export the project as an archive:
  check: grep -q notes.txt project.zip
Apply a patch to a repository:
  given: {file: p.diff}
  setup: git diff main...feature > p.diff
  check: test -f feature.txt
Save commits as patch files:
  check: test -f 0001-Drop-b.patch
Apply a mailed patch as a commit:
  given: {file: p.mbox}
  setup: git format-patch -1 feature --stdout > p.mbox
  check: git log -1 | grep 'Add feature'
Find where two branches split:
  given: {other-branch: main}
  check: test "$(cat)" = "$(git rev-parse v1)"
List a remote's branches without cloning:
  out: refs.heads.shared
Compact a repository:
  check: ls .git/objects/pack/*.pack
Show how big a repository is:
  out: 'size-pack: '
Check a repository for damage:
  setup: git branch -D feature; git branch -dr origin/shared
  out: dangling commit
