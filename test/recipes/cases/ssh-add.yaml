all:
  env: {SSH_AUTH_SOCK: agent}
  given: {key-file: key}
  setup: ssh-keygen -q -t ed25519 -N '' -C mine -f key
Add a key to the SSH agent:
  setup: ssh-agent -a agent sleep 20 > /dev/null 2>&1 & until test -S agent; do sleep 0.05; done
  check: ssh-add -l | grep mine
List the keys in the SSH agent:
  setup: ssh-agent -a agent sleep 20 > /dev/null 2>&1 & until test -S agent; do sleep 0.05; done; ssh-add key
  out: mine \(ED25519
Remove all keys from the SSH agent:
  setup: ssh-agent -a agent sleep 20 > /dev/null 2>&1 & until test -S agent; do sleep 0.05; done; ssh-add key
  check: ssh-add -l | grep "no identities"
