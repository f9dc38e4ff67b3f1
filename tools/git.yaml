name: git
syntax: {bundling: true}
options:
  - {flags: [-C], value: {name: DIR, type: directory, changesFolder: true}, repeat: true}
  - {flags: [-c], value: NAME=VALUE, repeat: true}
commands:
  - name: log
    options: &history
      - {flags: [-n, --max-count, -NUM], value: {name: COUNT, type: integer}}
      - {flags: [-S], value: {name: TEXT, literal: true}}
      - {flags: [-G], value: {name: REGEX, literal: true}}
      - {flags: [-L], value: "RANGE:FILE", repeat: true}
      - {flags: [-U, --unified], value: {name: LINES, type: integer, attached: true}}
      - {flags: [--format], value: {name: FORMAT, attached: true}}
      - {flags: [--author], value: PATTERN, repeat: true}
      - {flags: [--committer], value: PATTERN, repeat: true}
      - {flags: [--grep], value: PATTERN, repeat: true}
      - {flags: [--since, --after], value: DATE}
      - {flags: [--until, --before], value: DATE}
    operands: &revisions
      - name: REVISION
        description: "Commits, branches or ranges such as main..HEAD"
        list: [branches, tags]
        repeat: true
      - name: PATH
        description: Only what touches these paths
        type: path
        output: true
        repeat: true
        afterDoubleDash: true
        misreads: "^:"
  - name: show
    options: *history
    operands: *revisions
  - name: shortlog
    options: &filters
      - {flags: [--author], value: PATTERN, repeat: true}
      - {flags: [--grep], value: PATTERN, repeat: true}
      - {flags: [--since, --after], value: DATE}
      - {flags: [--until, --before], value: DATE}
    operands: *revisions
  - name: rev-list
    options: *filters
  - name: diff
    options:
      - {flags: [--cached, --staged], description: Show the changes that are staged for the next commit, certain: true}
      - {flags: [-S], value: {name: TEXT, literal: true}}
      - {flags: [-G], value: {name: REGEX, literal: true}}
      - {flags: [-U, --unified], value: {name: LINES, type: integer, attached: true}}
    operands: *revisions
  - name: blame
    options:
      - {flags: [-L], value: RANGE, repeat: true}
    operands:
      - {name: REVISION, description: The commit to start from, list: [branches, tags]}
      - {name: FILE, description: The file to annotate, type: file, required: true}
  - name: grep
    options:
      - {flags: [-e], value: {name: PATTERN, literal: true}, repeat: true}
      - {flags: [-f], value: {name: FILE, type: file}}
      - {flags: [-C, --context, -NUM], value: {name: LINES, type: integer}}
    operands:
      - {name: PATTERN, description: What to search for, literal: true, required: true, unless: [-e, -f]}
      - name: TREE
        description: Search these commits instead of the working files
        list: [branches, tags]
        repeat: true
      - name: PATH
        description: Only these paths
        type: path
        output: true
        repeat: true
        afterDoubleDash: true
        misreads: "^:"
  - name: add
    operands: &paths
      - name: PATH
        description: The files or folders to act on
        type: path
        output: true
        repeat: true
        misreads: "^:"
  - name: rm
    operands: *paths
  - name: status
    operands: *paths
  - name: restore
    options:
      - {flags: [-s, --source], value: {name: COMMIT, list: [branches, tags, commits]}}
    operands: *paths
  - name: clean
    options:
      - {flags: [-f, --force], repeat: true, danger: "Deletes untracked files, which git cannot bring back"}
    operands: *paths
  - name: commit
    options:
      - {flags: [-m, --message], value: MESSAGE, repeat: true}
      - {flags: [--author], value: AUTHOR}
      - {flags: [--fixup], value: {name: COMMIT, list: commits}}
    operands:
      - name: PATH
        description: "Commit only these files, as they are now"
        type: path
        output: true
        repeat: true
        misreads: "^:"
  - name: checkout
    operands:
      - name: BRANCH
        description: "The branch or commit to switch to, or to take the files from"
        list: [branch-names, tags]
      - name: PATH
        description: Files to put back; their changes are lost
        type: path
        output: true
        repeat: true
        afterDoubleDash: true
        misreads: "^:"
  - name: switch
    operands:
      - {name: BRANCH, description: "The branch to switch to, or where a new one starts", list: branch-names}
  - name: branch
    # With no commit given, these take the next word even if it is an option.
    options:
      - flags: [--contains]
        value: {name: COMMIT, optional: true, nextWord: true, list: [branches, commits]}
        place: last
      - flags: [--no-contains]
        value: {name: COMMIT, optional: true, nextWord: true, list: [branches, commits]}
        place: last
      - {flags: [--merged], value: {name: COMMIT, optional: true, nextWord: true, list: branches}, place: last}
      - {flags: [--no-merged], value: {name: COMMIT, optional: true, nextWord: true, list: branches}, place: last}
      - {flags: [-u, --set-upstream-to], value: {name: UPSTREAM, list: branches}}
      - {flags: [-D], danger: Deletes the branch even if it is not merged}
    operands:
      - name: BRANCH
        description: "The branches to act on, or a new name and where it starts"
        list: branches
        repeat: true
  - name: tag
    options:
      - {flags: [-m, --message], value: MESSAGE, repeat: true}
      - flags: [--contains]
        value: {name: COMMIT, optional: true, nextWord: true, list: [branches, commits]}
        place: last
      - {flags: [--merged], value: {name: COMMIT, optional: true, nextWord: true, list: branches}, place: last}
    operands:
      - {name: TAG, description: "The name of the tag, or a pattern under --list", list: tags}
      - {name: COMMIT, description: What to tag; HEAD if none, list: [branches, commits], repeat: true}
  - name: merge
    options:
      - {flags: [-m], value: MESSAGE}
      - {flags: [--message], value: MESSAGE}
    operands:
      - {name: COMMIT, description: What to merge into the current branch, list: [branches, tags], repeat: true}
  - name: rebase
    options:
      - {flags: [--onto], value: {name: COMMIT, list: [branches, tags]}}
      - {flags: [-x, --exec], value: {name: COMMAND, runs: shell}, repeat: true}
    operands:
      - {name: UPSTREAM, description: Where the commits are to start from, list: [branches, tags]}
      - {name: BRANCH, description: The branch to move; the current one if none, list: branch-names}
  - name: reset
    options:
      - {flags: [--hard], danger: Discards all uncommitted changes}
    operands:
      - {name: COMMIT, description: The commit to go back to; HEAD if none, list: [commits, branches]}
      - name: PATH
        description: Unstage only these paths
        type: path
        output: true
        repeat: true
        afterDoubleDash: true
        misreads: "^:"
  - {name: revert, operands: [{name: COMMIT, description: The commits to undo, list: commits, repeat: true}]}
  - name: cherry-pick
    operands:
      - {name: COMMIT, description: The commits to copy to this branch, list: [branches, commits], repeat: true}
  - name: fetch
    operands: &remote
      - {name: REMOTE, description: The other repository; the branch's upstream if none, list: remotes}
      - {name: REFSPEC, description: "Branches or tags, or FROM:TO", list: [branch-names, tags], repeat: true}
  - name: pull
    operands: *remote
  - name: push
    options:
      - {flags: [-f, --force], danger: Overwrites commits on the remote}
    operands: *remote
  - name: stash
    commands:
      - {name: push, options: [{flags: [-m, --message], value: MESSAGE}]}
      - {name: show, options: [{flags: [-p, --patch], description: Show the changes themselves, certain: true}]}
      - {name: clear, danger: Deletes every stash}
  - name: remote
    commands:
      - name: remove
        operands: &name
          - {name: NAME, description: The remote, list: remotes, required: true}
      - name: show
        operands: *name
      - name: get-url
        operands: *name

recipes:
  - name: See what has changed in my repository
    also: [which files did i modify, state of the working tree, what is staged and unstaged, list uncommitted changes]
    run: git status
  - name: Commit the staged changes
    also: [save my work in git, make a commit with a message, record a snapshot, check in my changes]
    run: git commit -m {message}
  - name: Show the history, one line per commit
    also: [compact commit list, short git log, recent commits at a glance, last few commits]
    run: git log --oneline -n {count}
    ask: {count: {default: '20'}}
  - name: Download a copy of a repository
    also: [clone a repo from github, get a project's source code, check out a remote repository, copy a git project to my computer]
    run: git clone {url}
  - name: Show a short status with the branch
    also: [compact list of changed files, am i ahead or behind the remote, brief git status, one line per modified file]
    run: git status -s -b
  - name: List the ignored files too
    also: [which files does gitignore hide, show ignored build output, status including ignored, what is git not tracking on purpose]
    run: git status --ignored
  - name: Start a new repository
    also: [put this folder under version control, create a git repo, initialise git, begin tracking a project]
    run: git init -b {new-branch}
    ask: {new-branch: {default: main}}
  - name: Create a bare repository for a server
    also: [central repo to push to, repository without a working tree, host my own git remote, shared git folder]
    run: git init --bare {new-folder}
  - name: Clone only the latest commit
    also: [shallow clone, download a repo without its history, faster clone of a huge project, clone with depth 1]
    run: git clone --depth 1 {url} {new-folder}
  - name: Clone one branch
    also: [check out a specific branch when cloning, download a single branch or tag, clone a release, get just the develop branch]
    run: git clone -b {branch-name} --single-branch {url} {new-folder}
  - name: Clone a repository with its submodules
    also: [recursive clone, include nested repositories, get a project with its sub projects, clone everything it depends on]
    run: git clone --recurse-submodules {url} {new-folder}
  - name: Stage all changes
    also: [add everything to the next commit, track all new files, stage new modified and deleted files, put all my edits in the index]
    run: git add -A
  - name: Stage chosen files
    also: [add a file to git, start tracking a file, include a file in the next commit, mark a conflict as resolved]
    run: git add {paths}
  - name: Stage only part of a file
    also: [pick hunks to commit, interactive staging, commit some lines but not others, split my changes]
    run: git add -p
  - name: Stage changes to tracked files only
    also: [add modified files but not new ones, skip untracked files when staging, update the index, stage edits and deletions]
    run: git add -u
  - name: Stage a file that is ignored
    also: [force add despite gitignore, commit an ignored file, paths are ignored by gitignore, track one excluded file]
    run: git add -f {file}
  - name: Commit every modified file
    also: [stage and commit in one step, commit all tracked changes, quick commit without add, save all my edits]
    run: git commit -a -m {message}
  - name: Change the last commit's message
    also: [fix a typo in my commit message, reword the latest commit, amend the message, rename a commit]
    run: git commit --amend -m {message}
  - name: Add forgotten changes to the last commit
    also: [amend without editing the message, i forgot a file in my commit, update the previous commit, fold staged work into head]
    run: git commit --amend --no-edit
  - name: Make an empty commit
    also: [trigger ci without changes, commit with nothing in it, rerun the pipeline, placeholder commit]
    run: git commit --allow-empty -m {message}
  - name: Commit without running the hooks
    also: [skip pre-commit checks, bypass husky, no verify, hook blocks my commit]
    run: git commit --no-verify -m {message}
  - name: Change the last commit's author
    also: [committed with the wrong name or email, fix commit authorship, credit someone else, amend the author]
    run: git commit --amend --no-edit --author={author}
    description: The author is written as Name <address>
  - name: Commit a fix for an earlier commit
    also: [fixup commit, mark a change to be squashed later, patch an older commit, prepare for autosquash]
    run: git commit --fixup={commit}
  - name: Commit with a sign-off
    also: [add a signed-off-by line, dco check fails, developer certificate of origin, sign off my commit]
    run: git commit -s -m {message}
  - name: Draw the history of all branches
    also: [commit graph, visualise branches and merges as a tree, pretty git log, see how branches diverge]
    run: git log --graph --oneline --decorate --all
  - name: Show the history of one file
    also: [who changed this file and when, commits that touched a file, follow a file through renames, every revision of a file with diffs]
    run: git log --follow -p -- {file}
  - name: Show the commits of one author
    also: [what did a colleague commit, my own commits, filter history by person, contributions of a developer]
    run: git log --author={name}
  - name: Search the commit messages
    also: [find a commit by its description, grep the git history, which commit mentions a ticket, look up a commit by keyword]
    run: git log --all -i --grep={text}
  - name: Find the commit that added or removed some text
    also: [when was this line introduced, pickaxe search, search history for code, who deleted this function]
    run: git log -S {text} --oneline
  - name: Show the commits since a date
    also: [what was committed last week, history of recent days, commits made today, changes after a date]
    run: git log --since={time}
    ask: {time: {default: 1 week ago}}
  - name: Show which files each commit changed
    also: [history with change statistics, lines added and removed per commit, log with file names, diffstat of commits]
    run: git log --stat
  - name: Show the history with its diffs
    also: [log with patches, read the changes commit by commit, what did the last commits change, review recent code changes]
    run: git log -p -n {count}
    ask: {count: {default: '5'}}
  - name: List the commits that one branch has over another
    also: [what is on my branch but not on main, compare the commits of two branches, commits not merged yet, changelog between two tags]
    run: git log --oneline {base-branch}..{branch}
  - name: List the commits that I have not pushed
    also: [unpushed commits, what will be pushed, local commits ahead of origin, outgoing changes]
    run: git log --oneline '@\{u}..'
  - name: Find when files were deleted
    also: [which commit removed a file, list deleted files in history, look for a lost file in git, track down a missing file]
    run: git log --diff-filter=D --summary
  - name: Print the history in my own format
    also: [log with hash date and author, custom pretty format, export commits as a table, commit list for a report]
    run: git log --date=short --pretty={format}
    ask: {format: {default: '%h %ad %an %s'}}
  - name: Show the history of some lines
    also: [how did this function evolve, log for a line range, trace changes to a block of code, line level history]
    run: git log -L {first-line-number},{last-line-number}:{file}
  - name: List the commits oldest first, without merges
    also: [find the first commit, history in chronological order, hide merge commits, reverse the log]
    run: git log --reverse --no-merges --oneline
  - name: Show the commits between two dates
    also: [history for a period, what was done last month, commits in a date range, activity until a day]
    run: git log --since={start-date} --until={end-date}
  - name: Show my unstaged changes
    also: [what did i edit since the last commit, see modified lines, review my work before staging, working tree differences]
    run: git diff
  - name: Show what is about to be committed
    also: [diff of staged changes, review the index, what did i add, cached differences]
    run: git diff --cached
  - name: Compare two branches
    also: [differences between main and my branch, what does a feature branch change, preview a pull request, branch diff]
    run: git diff {base-branch}...{branch}
  - name: List only the names of changed files
    also: [which files differ from a commit, changed paths without the diff, files touched since a revision, modified file names]
    run: git diff --name-only {commit}
    ask: {commit: {default: HEAD}}
  - name: Compare two commits
    also: [what changed between two revisions, diff of two tags or releases, differences between hashes, compare versions of the code]
    run: git diff {old-commit} {later-commit}
  - name: Count the changed lines per file
    also: [diffstat, summary of insertions and deletions, how big is my change, overview of a diff]
    run: git diff --stat {commit}
    ask: {commit: {default: HEAD}}
  - name: Show the changes to one file
    also: [diff a single file against a commit, how does this file differ from another branch, my edits in one path, compare a file with its committed version]
    run: git diff {commit} -- {path}
    ask: {commit: {default: HEAD}}
  - name: Show changes, ignoring whitespace
    also: [hide indentation changes in git, diff without spaces, only real code changes, skip reformatting noise]
    run: git diff -w
  - name: Show changes word by word
    also: [inline git diff, highlight changed words, diff for prose, see edits within a line]
    run: git diff --word-diff
  - name: List changed files as added, modified or deleted
    also: [name and status of changes, which files were created or renamed, kind of change per file, a m d list]
    run: git diff --name-status {commit}
    ask: {commit: {default: HEAD}}
  - name: List the files with merge conflicts
    also: [which files are unmerged, find conflicted files, what is left to resolve, both modified]
    run: git diff --name-only --diff-filter=U
  - name: Save my changes as a patch file
    also: [export a diff, share uncommitted work, create a patch from git, write the differences to a file]
    run: git diff HEAD --output={output-file}
    ask: {output-file: {default: changes.patch}}
  - name: Check my changes for whitespace errors
    also: [find trailing spaces before committing, leftover conflict markers, lint a diff, whitespace problems in a patch]
    run: git diff --check
  - name: Show what a commit changed
    also: [view one commit, details of a hash, see the last commit's diff, inspect a revision]
    run: git show {commit}
    ask: {commit: {default: HEAD}}
  - name: Show a file as it was in a commit
    also: [view an old version of a file, read a file from another branch, file contents at a revision, print a previous version]
    run: git show {commit}:{file}
  - name: List the files that a commit changed
    also: [which files are in this commit, paths touched by a hash, commit contents without the diff, files in the last commit]
    run: git show --name-only {commit}
    ask: {commit: {default: HEAD}}
  - name: List all branches
    also: [show local and remote branches, which branches exist, see every branch, branch overview]
    run: git branch -a
  - name: Delete a merged branch
    also: [remove a local branch, clean up a finished branch, get rid of an old branch, safely drop a branch]
    run: git branch -d {branch}
  - name: Rename the current branch
    also: [change a branch's name, rename master to main, misnamed my branch, move a branch to a new name]
    run: git branch -m {new-branch}
  - name: Show the name of the current branch
    also: [which branch am i on, print the checked out branch, active branch for a script, get the branch name]
    run: git branch --show-current
  - name: Delete a branch that is not merged
    also: [force remove a branch, branch is not fully merged, throw away an experiment, abandon a local branch]
    run: git branch -D {branch}
    danger: Drops the commits that are only on that branch
  - name: List the branches that are already merged
    also: [which branches can be deleted, finished branches, branches contained in main, find stale merged branches]
    run: git branch --merged
  - name: List branches by their latest commit
    also: [most recently used branches, sort branches by date, what was i working on, newest branches first]
    run: git branch --sort=-committerdate
  - name: Show which remote branch each branch tracks
    also: [see upstream branches, ahead and behind counts per branch, verbose branch list, tracking information]
    run: git branch -vv
  - name: Set the remote branch to track
    also: [set upstream, there is no tracking information, link my branch to origin, change what pull uses]
    run: git branch -u {remote}/{branch}
    ask: {remote: {default: origin}, branch: {list: branch-names}}
  - name: Find the branches that contain a commit
    also: [which branch has this hash, was this fix merged, where did a commit land, is a commit in main]
    run: git branch -a --contains {commit}
  - name: Create a branch without switching to it
    also: [branch off an older commit, bookmark a revision, make a backup branch, recover a deleted branch from its hash]
    run: git branch {new-branch} {commit}
    ask: {commit: {default: HEAD}}
  - name: Create a branch and switch to it
    also: [start a new feature branch, make a new branch, begin work on a separate line, branch off from here]
    run: git switch -c {new-branch}
  - name: Switch to another branch
    also: [change branch, go to main, move to an existing branch, work on a different branch]
    run: git switch {branch}
    ask: {branch: {list: branch-names}}
  - name: Go back to the previous branch
    also: [return to the last branch, toggle between two branches, leave detached head, switch back]
    run: git switch -
  - name: Work on a branch from the remote
    also: [check out a remote branch, get a colleague's branch, create a local tracking branch, use a branch from origin]
    run: git switch -t {remote}/{branch-name}
    ask: {remote: {default: origin}, branch-name: {list: branch-names}}
  - name: Check out a branch, tag or old commit
    also: [go back to an earlier version of the project, look at a past revision, visit a release tag, time travel in a repo]
    run: git checkout {commit}
  - name: Check out a new branch
    also: [checkout -b, new branch from a starting point, branch from a tag, fork off a commit and go there]
    run: git checkout -b {new-branch} {commit}
    ask: {commit: {default: HEAD}}
  - name: Take a file from another branch
    also: [copy one file across branches, bring over a single file, get main's version of a file, merge just one file]
    run: git checkout {branch} -- {path}
    danger: Overwrites your changes to that file
  - name: Resolve a conflict with their version
    also: [accept incoming changes, take theirs in a merge, use the other branch's file, overwrite my side of a conflict]
    run: git checkout --theirs -- {file}
    danger: Drops your side of the file
  - name: Resolve a conflict with my version
    also: [keep ours in a merge, accept current changes, reject the incoming file, my side wins a conflict]
    run: git checkout --ours -- {file}
    danger: Drops the other side of the file
  - name: Discard my changes to a file
    also: [undo edits to a file, revert a file to the last commit, throw away local modifications of one file, bring back a file i deleted by accident]
    run: git restore {paths}
    danger: Drops the unstaged changes to those files
  - name: Unstage a file
    also: [undo git add, remove a file from the staging area, added a file by mistake, take a file out of the next commit]
    run: git restore --staged {paths}
  - name: Restore a file from an older commit
    also: [roll back one file, recover a deleted file from history, get the previous version of a file back, reset a file to a revision]
    run: git restore --source={commit} {path}
    danger: Overwrites your changes to that file
  - name: Undo the last commit but keep its changes
    also: [uncommit, take back my latest commit, committed too early, soft reset]
    run: git reset --soft HEAD~1
  - name: Throw away all uncommitted changes
    also: [discard everything since the last commit, hard reset, start over from head, wipe my local edits]
    run: git reset --hard
    danger: Drops every uncommitted change to tracked files
  - name: Make my branch match the remote exactly
    also: [reset to origin, overwrite local commits with the server's, force pull, my branch has diverged]
    run: git reset --hard {remote}/{branch}
    ask: {remote: {default: origin}, branch: {list: branch-names}}
    danger: Drops local commits and uncommitted changes
  - name: Move my branch back to an earlier commit
    also: [roll back to a commit, delete the last commits, erase recent history, undo a merge that is not pushed]
    run: git reset --hard {commit}
    danger: Drops later commits and uncommitted changes
  - name: Unstage everything
    also: [empty the staging area, undo add all, clear the index but keep my edits, nothing staged]
    run: git reset
  - name: Undo a commit with a new commit
    also: [revert a pushed commit, back out a change safely, reverse a bad commit without rewriting history, cancel a published change]
    run: git revert {commit}
  - name: Undo a merge that was pushed
    also: [revert a merge commit, back out a merged pull request, is a merge but no -m option was given, unmerge a branch]
    run: git revert -m 1 {commit}
  - name: Put my changes aside for later
    also: [stash my work, shelve uncommitted edits, save work in progress without committing, local changes would be overwritten]
    run: git stash push -m {message}
  - name: Bring back my stashed changes
    also: [unstash, restore shelved work, pop the latest stash, continue what i put aside]
    run: git stash pop
  - name: List my stashes
    also: [what have i stashed, show shelved changes, saved work in progress, stash entries]
    run: git stash list
  - name: Stash new files too
    also: [stash including untracked, shelve everything, set aside files that git does not know, get a clean tree temporarily]
    run: git stash push -u
  - name: Show what a stash holds
    also: [view a stash's diff, preview stashed changes, look inside a stash, inspect shelved work]
    run: git stash show -p {number}
    ask: {number: {default: '0'}}
  - name: Apply a stash and keep it
    also: [reuse a stash, restore an older stash, apply a specific stash entry, copy stashed work to this branch]
    run: git stash apply {number}
    ask: {number: {default: '0'}}
  - name: Delete a stash
    also: [drop a stash entry, discard shelved work, remove stashed changes, clean up the stash list]
    run: git stash drop {number}
    ask: {number: {default: '0'}}
    danger: Drops the stashed changes
  - name: Merge a branch into this one
    also: [combine two branches, bring a feature into main, integrate another branch's work, join branches]
    run: git merge {branch}
  - name: Abort a merge
    also: [cancel a merge with conflicts, get out of a failed merge, go back to before merging, stop merging]
    run: git merge --abort
    danger: Drops the conflicts that you have resolved so far
  - name: Merge a branch as a single change
    also: [squash merge, flatten a feature branch into one commit, merge without its history, stage a branch's whole diff]
    run: git merge --squash {branch}
  - name: Merge, always making a merge commit
    also: [no fast forward, keep the branch visible in history, explicit merge commit, record that a feature was merged]
    run: git merge --no-ff {branch}
  - name: Rebase my branch onto another
    also: [update my branch with the latest main, replay my commits on top, keep history linear, move my work to a new base]
    run: git rebase {branch}
  - name: Squash, reorder or edit recent commits
    also: [interactive rebase, combine several commits into one, tidy history before a pull request, reword or drop an older commit]
    run: git rebase -i HEAD~{count}
    ask: {count: {default: '3'}}
  - name: Continue a rebase after fixing conflicts
    also: [resume rebasing, conflicts are resolved what now, finish a rebase, next rebase step]
    run: git rebase --continue
  - name: Abort a rebase
    also: [cancel a rebase in progress, rebase went wrong, get out of a stuck rebase, return to before rebasing]
    run: git rebase --abort
    danger: Drops the conflicts that you have resolved so far
  - name: Move commits to a different base branch
    also: [branched from the wrong branch, transplant commits, rebase onto, change a branch's parent]
    run: git rebase --onto {target-branch} {old-branch}
  - name: Copy a commit to this branch
    also: [cherry pick a change, apply one commit from another branch, backport a fix, take a single commit]
    run: git cherry-pick {commit}
  - name: Copy a commit's changes without committing
    also: [cherry pick into the index, try out another branch's change, apply a commit and edit it first, no commit cherry pick]
    run: git cherry-pick -n {commit}
  - name: Upload my commits
    also: [push to github, send my changes to the remote, publish commits, share my work with the team]
    run: git push
  - name: Push a new branch
    also: [publish a local branch, current branch has no upstream, first push with tracking, put my branch on github]
    run: git push -u {remote} HEAD
    ask: {remote: {default: origin}}
  - name: Push after rewriting history
    also: [force push safely, push rejected non fast forward after a rebase, overwrite the remote branch, push an amended commit]
    run: git push --force-with-lease
    danger: Replaces the remote branch's commits with yours
  - name: Delete a branch or tag on the remote
    also: [remove a remote branch, delete a branch from github, unpublish a tag, clean a branch off origin]
    run: git push {remote} --delete {branch}
    ask: {remote: {default: origin}, branch: {list: branch-names}}
    danger: Deletes it for everyone who uses the remote
  - name: Push my tags
    also: [publish release tags, send tags to the remote, tag is missing on github, upload version labels]
    run: git push --tags
  - name: Get the latest changes from the remote
    also: [update my local copy of a repo, pull from github, sync with the team's commits, download and merge new commits]
    run: git pull
  - name: Pull and put my commits on top
    also: [pull with rebase, update without a merge commit, divergent branches need reconciling, pull with uncommitted changes]
    run: git pull --rebase --autostash
  - name: Pull only if no merge is needed
    also: [fast forward only, safe pull, update a fork from upstream, pull a given remote branch]
    run: git pull --ff-only {remote} {branch}
    ask: {remote: {default: origin}, branch: {list: branch-names}}
  - name: Fetch from all remotes without merging
    also: [download new branches, see what is new on the server, refresh remote branches, check for upstream commits]
    run: git fetch --all
  - name: Forget branches deleted on the remote
    also: [prune stale remote branches, clean up origin references, remove gone tracking branches, deleted branch still shows]
    run: git fetch --prune
  - name: Get the full history of a shallow clone
    also: [unshallow a repo, fetch missing old commits, deepen a clone, history is cut off]
    run: git fetch --unshallow
  - name: Fetch a GitHub pull request
    also: [check out a pr locally, test someone's pull request, download a pr by number, review a contribution on my machine]
    run: git fetch {remote} pull/{number}/head:{new-branch}
    ask: {remote: {default: origin}}
  - name: Show the remotes and their URLs
    also: [where does this repo push to, what is my origin, which url was this cloned from, list remote repositories]
    run: git remote -v
  - name: Add a remote
    also: [connect my repo to github, add an upstream for a fork, link a local repository to a server, set origin]
    run: git remote add {name} {url}
    ask: {name: {default: origin}}
  - name: Change a remote's URL
    also: [repository has moved, switch origin from https to ssh, point to another git server, update the remote address]
    run: git remote set-url {remote} {url}
    ask: {remote: {default: origin}}
  - name: Remove a remote
    also: [disconnect from origin, unlink a remote repository, remote origin already exists, forget an upstream]
    run: git remote remove {remote}
  - name: Tag a release
    also: [create an annotated tag, mark a version, label this commit as v1.0, name a release in git]
    run: git tag -a {new-tag} -m {message}
  - name: List the tags, newest version first
    also: [show all releases, which versions are tagged, sort tags by version, see git tags]
    run: git tag --sort=-v:refname
  - name: Delete a local tag
    also: [remove a tag, tagged the wrong commit, undo a version label, drop a release tag]
    run: git tag -d {tag}
    danger: Deletes the tag
  - name: Show the latest tag
    also: [current version from git, most recent release, describe this commit, nearest tag]
    run: git describe --tags --abbrev=0
  - name: Stop tracking a file but keep it
    also: [untrack a file, remove from git but not from disk, gitignore does not work on a committed file, committed node_modules by mistake]
    run: git rm -r --cached {paths}
  - name: Delete a file from the repository
    also: [remove a tracked file, git delete and stage, erase a folder from the project, drop a file in the next commit]
    run: git rm -r {paths}
    danger: Deletes the files
  - name: Rename or move a tracked file
    also: [rename in git keeping history, move a file within a repo, change a committed file's name, relocate source files]
    run: git mv {path} {new-path}
  - name: Preview which untracked files would be deleted
    also: [dry run of git clean, what would cleaning remove, list stray files in a repo, check before cleaning]
    run: git clean -n -d
  - name: Delete untracked files and folders
    also: [clean the working tree, remove files that git does not know, get rid of stray new files, tidy a repo]
    run: git clean -f -d
    danger: Deletes untracked files, which git cannot bring back
  - name: Delete untracked and ignored files
    also: [pristine checkout, remove build artifacts from a repo, make it like a fresh clone, deep clean]
    run: git clean -f -d -x
    danger: Deletes untracked and ignored files, such as .env, for good
  - name: Show who last changed each line
    also: [blame a file, who wrote this line, annotate code with authors, which commit changed a line]
    run: git blame {file}
  - name: Show who changed a range of lines
    also: [blame part of a file, author of a function, annotate some lines ignoring whitespace, who touched lines 10 to 20]
    run: git blame -w -L {first-line-number},{last-line-number} {file}
  - name: Set my name for commits
    also: [configure my git username, please tell me who you are, set up git identity, change the author name]
    run: git config --global user.name {name}
  - name: Set my email for commits
    also: [configure my git email address, author identity unknown, use my work email in git, change the commit address]
    run: git config --global user.email {email}
  - name: Show my git settings and where they are set
    also: [list git configuration, which config file sets this, view my git user and email, check git options]
    run: git config --list --show-origin
  - name: Choose the editor that git opens
    also: [use nano instead of vim for commits, change the commit message editor, set vs code as git editor, default git editor]
    run: git config --global core.editor {editor}
    ask: {editor: {default: nano}}
  - name: Define a git alias
    also: [shortcut for a git command, abbreviate checkout to co, make my own git command, git shorthand]
    run: git config --global alias.{name} {expansion}
  - name: Have git remember my password for a while
    also: [stop git asking for credentials, cache my token, credential helper, git prompts for a login on every push]
    run: git config --global credential.helper cache
  - name: Remove a git setting
    also: [unset a config value, delete a git option, reset a setting to default, remove the git proxy]
    run: git config --global --unset {key}
  - name: Find a lost commit
    also: [recover after a bad reset, where has head been, undo a rebase, history of my git actions]
    run: git reflog
  - name: Search the tracked files for text
    also: [grep in a repository, find code in a git project, look for a string in versioned files, search the repo with line numbers]
    run: git grep -n {pattern}
  - name: Start hunting the commit that broke something
    also: [bisect, binary search for a regression, which commit introduced the bug, find the first bad commit]
    run: git bisect start {bad-commit} {good-commit}
    ask: {bad-commit: {default: HEAD}}
  - name: Let a script find the commit that broke it
    also: [automatic bisect, bisect with a test command, run tests on each revision, automate the regression search]
    run: git bisect run {script}
  - name: Stop bisecting
    also: [end a bisect session, leave bisect mode, finish the regression hunt, return from bisect]
    run: git bisect reset
  - name: Download a repository's submodules
    also: [submodule folders are empty, initialise submodules after cloning, update nested repos, fetch sub projects]
    run: git submodule update --init --recursive
  - name: Add a submodule
    also: [include another repository in mine, nest a git repo, vendor a library as a submodule, embed a project]
    run: git submodule add {url} {new-folder}
  - name: Check out a branch in a second folder
    also: [work on two branches at once, add a worktree, parallel checkout, hotfix without stashing]
    run: git worktree add {new-folder} {branch}
  - name: List the worktrees
    also: [show linked checkouts, where is this branch checked out, all working folders of a repo, see my worktrees]
    run: git worktree list
  - name: Remove a worktree
    also: [delete a linked checkout, clean up a second working folder, drop a worktree, finished with a parallel checkout]
    run: git worktree remove {folder}
  - name: Count the commits of each author
    also: [list contributors, who committed the most, repository statistics by person, top committers]
    run: git shortlog -s -n --all
  - name: Print the current commit's hash
    also: [get the head sha, which commit am i on, short revision id for a build, latest commit id]
    run: git rev-parse --short HEAD
  - name: Print the repository's top folder
    also: [find the root of the repo, project root path, am i inside a git repository, where is the .git folder]
    run: git rev-parse --show-toplevel
  - name: Count the commits on this branch
    also: [how many commits are there, total number of revisions, length of the history, commit count as a build number]
    run: git rev-list --count HEAD
  - name: List the tracked files
    also: [which files are in git, everything under version control, files in the repository, show the index]
    run: git ls-files
  - name: List the untracked files
    also: [files not added to git, new files only, what is not under version control, unversioned files]
    run: git ls-files --others --exclude-standard
  - name: Find out why a file is ignored
    also: [which gitignore rule matches, debug gitignore, git does not see my file, test an ignore pattern]
    run: git check-ignore -v {path}
  - name: Export the project as an archive
    also: [zip a repo without .git, source tarball of a release, snapshot of a branch, package the committed files]
    run: git archive -o {output-file} {commit}
    ask: {output-file: {default: project.zip}, commit: {default: HEAD}}
  - name: Apply a patch to a repository
    also: [use a diff file in git, import changes from a patch, apply someone's diff, load saved changes]
    run: git apply {file}
  - name: Save commits as patch files
    also: [export commits to email, make patches from the last commits, format patch, send a commit as a file]
    run: git format-patch HEAD~{count}
    ask: {count: {default: '1'}}
  - name: Apply a mailed patch as a commit
    also: [import a format-patch file, apply a patch keeping its author, commit from an mbox, accept an emailed change]
    run: git am {file}
  - name: Find where two branches split
    also: [common ancestor, fork point of a branch, merge base, where did my branch start]
    run: git merge-base {branch} {other-branch}
  - name: List a remote's branches without cloning
    also: [peek at a remote repository, which refs are on the server, test access to a git url, remote heads]
    run: git ls-remote --heads {url}
  - name: Compact a repository
    also: [shrink the .git folder, garbage collect, repo is too big, pack loose objects]
    run: git gc
  - name: Show how big a repository is
    also: [size of the git history, count objects, disk usage of .git, repo size]
    run: git count-objects -v -H
  - name: Check a repository for damage
    also: [corrupt git objects, verify repo integrity, find dangling commits, recover a dropped stash]
    run: git fsck --no-reflogs
