name: perl
options:
  - {flags: [-I], value: {name: DIR, type: directory}}
  - {flags: [-M], value: {name: MODULE, attached: true}}
  - {flags: [-m], value: {name: MODULE, attached: true}}
  - {flags: [-e], value: {name: CODE, runs: code, literal: true}}
  - {flags: [-E], value: {name: CODE, runs: code, literal: true}}
