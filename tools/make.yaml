name: make
aliases: [gmake]
options:
  - {flags: [-C, --directory], value: {name: DIR, type: directory, changesFolder: true}}
  - {flags: [-f, --file, --makefile], value: {name: MAKEFILE, type: file}}
  - {flags: [-j, --jobs], value: {name: N, type: integer, optional: true, nextWord: true}}
  - {flags: [-l, --load-average, --max-load], value: {name: LOAD, type: number, optional: true, nextWord: true}}
operands:
  - {name: NAME=VALUE, description: A variable that overrides the makefile's, matches: "^[^=]+=", repeat: true}
  - {name: TARGET, description: What to build; the first target if none, list: make-targets, listOf: -f, repeat: true}

recipes:
  - name: Build a project
    also: [compile with the makefile, run the default target, build from source, run make]
    run: make
  - name: Run one target of a Makefile
    also: [make clean or install, build a specific goal, execute a make task, run the test target]
    run: make {target}
    ask: {target: {list: make-targets}}
  - name: Build in parallel
    also: [compile faster with all cores, multiple make jobs, speed up a build, use several cpus to compile]
    run: make -j {count}
    ask: {count: {default: '4'}}
  - name: Show what a build would run
    also: [make dry run, print the commands without executing, preview a makefile's actions, debug a make target]
    run: make -n
  - name: Rebuild everything
    also: [force a full rebuild, make says up to date, ignore timestamps, recompile all targets]
    run: make -B
  - name: Build in another folder
    also: [run make in a subdirectory, makefile is elsewhere, change directory then build, build without cd]
    run: make -C {folder}
  - name: Build with another Makefile
    also: [use a differently named makefile, specify the build file, custom mk file, alternative makefile]
    run: make -f {file}
  - name: Build with a variable set
    also: [override a makefile variable, pass cflags or prefix to make, give an argument to a build, debug build flag]
    run: make {name}={value}
