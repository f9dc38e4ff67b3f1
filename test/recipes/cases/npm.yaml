all:
  skip: network
  env: {npm_config_update_notifier: 'false', npm_config_offline: 'true'}
Run a script from package.json:
  given: {task: hi}
  setup: echo '{"scripts":{"hi":"echo ran-$((1+1))"}}' > package.json
  out: ran-2
Start a new Node project:
  check: grep -q '"version"' package.json
Remove a package from a Node project:
  skip: system
List a Node project's packages:
  setup: echo '{"name":"demo","version":"1.0.0"}' > package.json
  out: demo@1.0.0
