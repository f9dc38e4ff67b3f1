all: {given: {file: a.txt}}
Follow a log as it grows: {endless: true, out: a\nb\nc}
Show the last lines of a file: {given: {lines: '2'}, lines: b|c}
Follow a log across rotation: {endless: true, out: fig 42}
Skip the first lines of a file: {lines: b|c}
Follow a log, showing only matching lines: {given: {pattern: b}, endless: true, out: ^b\n}
Show the last bytes of a file: {given: {count: '2'}, lines: c}
