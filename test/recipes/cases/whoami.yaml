Show my user name:
  check: test "$(cat)" = "$(id -un)"
