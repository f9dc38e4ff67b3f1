// One made-up tool, `ship`, in the layout of each library.

export const SAMPLES = {
  gnu: `Usage: ship [OPTION]... SOURCE... DEST
  or:  ship --list
Send parcels to a depot.

Mandatory arguments to long options are mandatory for short options too.
  -a, --all                  send every parcel; this overrides
                               --only and its kin
      --label[=WHEN]         print labels
  -w, --weight-limit=GRAMS refuse what is heavier
      --list                 name the depots

Routing:
  -r, --route=KIND
                             go this way

KIND is one of the following:
  air    quick
  sea    cheap

Examples:
  --magic a b    is no option

A sentence may be wrapped just before
--nothing and go on after it.
`,
  argp: `Usage: ship [OPTION...] PARCEL
Send a parcel.

 Paperwork:
  -l, --label[=TEXT]         Print a label
  -?, --help                 Give this help list
`,
  bsd: `ship: unknown option -- -
usage: ship [-46Aq] [-d depot] [-L [host:]port]
            [-w weight] parcel ...
`,
  busybox: `BusyBox v1.0.0 multi-call binary.

Usage: ship [-qv] [-d DIR] [FILE]...

Send parcels

\t-q\tQuiet
\t-d DIR\tTake parcels from DIR
\t--by-air\tFly
`,
  argparse: `usage: ship.py [-h] [--size W H] [-k {box,tube}] [--tags TAG [TAG ...]] -o
               OUT [--fast | --cheap]
               parcel [extra ...]

Send a parcel.

positional arguments:
  parcel                what to send
  extra

options:
  -h, --help            show this help message and exit
  --size W H
  -k {box,tube}, --kind {box,tube}
                        its shape (default: box)
  --tags TAG [TAG ...]
  -o OUT, --out OUT     file to write
  --fast
  --cheap
`,
  subparsers: `usage: ship [-h] {send,s,track} ...

positional arguments:
  {send,s,track}  what to do
    send (s)      post a parcel

options:
  -h, --help      show this help message and exit
`,
  click: `Usage: ship [OPTIONS] [PARCEL]...

  Send parcels.

Options:
  --copies INTEGER RANGE  Labels to print.  [default: 1; 1<=x<=5]
  --kind [box|tube]       Its shape.  [required]
  --sign / --no-sign      Ask for a signature.
  --air / --sea
  --to <TEXT INTEGER>...
  --help                  Show this message and exit.
`,
  typer: ` Usage: ship [OPTIONS] PARCEL

╭─ Options ───────────────────────────────────────────────────────╮
│ *  --depot   -d                 TEXT  Where to [required]       │
│    --sign        --no-sign            Ask for a signature       │
│    --help                             Show this message and exit. │
╰─────────────────────────────────────────────────────────────────╯
`,
  cobra: `Look after depots

Usage:
  ship [flags]
  ship [command]

Available Commands:
  open        Open a depot
  close       Close one

Flags:
  -h, --help              help for ship
      --tag stringArray   mark it
      --wait              block until done (default true)

Global Flags:
  -c, --config string   settings file (default "ship.toml")

Use "ship [command] --help" for more information about a command.
`,
  kubectl: `Show parcels.

Examples:
  # All of them
  ship --magic

Options:
    -A, --all=false:
\tLook in every depot. Overrides
\t--depot when set.

    -f, --filename=[]:
\tWhere the parcels are listed.

    --limit=500:
\tStop there.

    -o, --output='':
\tShape. One of: (json, wide).

Usage:
  ship [NAME] [options]
`,
  oldKubectl: `Options:
      --strict=true: If true, refuse a parcel that has no
address at all.
  -d, --depot='main': Where to.
`,
  go: `flag provided but not defined: -x
Usage of /opt/ship:
  -depot string
    \twhere to (default "main")
  -n int
    \thow many
  -sign
    \task for a signature (default true)
  -v\tsay more
`,
  clap: `Send parcels

Usage: ship [OPTIONS] <PARCEL>...

Arguments:
  <PARCEL>...  What to send

Options:
  -v, --verbose...   Say more
      --kind <KIND>  Its shape [default: box] [possible values: box, tube]
  -h, --help         Print help
`,
  clapLong: `Usage: ship [OPTIONS]

Options:
  -k, --kind <KIND>
          Its shape.

          --tube once did this.

          Possible values:
          - box:  Six sides
          - tube: Round

      --quiet
          Say less

  -h, --help
          Print help (see a summary with '-h')
`,
  commander: `Usage: ship [options] [command]

Options:
  -d, --depot <name>         where to (choices: "north", "south", default: "north")
  -t, --tags <tags...>       marks
  -l, --label [text]         print a label
  -h, --help                 display help for command

Commands:
  send|s [options] <parcel>  post a parcel
`,
  yargs: `ship <command>

Commands:
  ship send <parcel> [more..]  post a parcel                    [aliases: s]

Options:
  -v, --verbose  say more                                            [count]
  -d, --depot    where the parcel goes when nothing else is known about
                 it                                      [string] [required]
      --kind                                        [choices: "box", "tube"]
      --tags                                                         [array]
      --sign                                       [boolean] [default: true]
`,
  git: `usage: git ship [-q] [--dry-run] [--] <path>...

    -q, --[no-]quiet      say less

Label options
    -m, --message <text>
                          what it says
    -S, --seal[=<key>]    seal it
`,
  crowded: `Usage: ship [options...] <url>
     --air-mail-depot <depot name> Fly from there
 -a, --all          Send everything
     --no-signature-needed Leave it at the door
  -f   be fast      -s   be slow
  -n : say nothing
`,
  words: `Usage: ship [options] <parcel>
  -depot <name>   where to
  -verbose        say more
`,
};
