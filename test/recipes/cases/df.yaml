Show free disk space: {out: Avail.*\d%}
Show free space where a folder lives: {out: '^Filesystem[^\n]*\n[^\n]*%[^\n]*\n$'}
Show free inodes: {out: IFree}
Show the type of each file system: {out: Filesystem +Type}
