List the environment variables:
  out: TZ=UTC
Run a command with a variable set:
  given: {name: A, value: b, command: [printenv, A]}
  lines: b
Run a command with an empty environment:
  given: {command: [/bin/sh, -c, echo "zone=$TZ"]}
  lines: zone=
Run a command without one variable:
  given: {name: TZ, command: env}
  out: PATH=
  not: TZ=
