Show this computer's name:
  check: test "$(cat)" = "$(uname -n)"
Print just this machine's IP addresses:
  check: 'grep -x "[0-9a-f.: ]*"'
Show the fully qualified domain name:
  skip: network
