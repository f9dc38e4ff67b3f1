Show the kernel and system information:
  out: ^Linux .*GNU.Linux
Show the kernel version:
  check: test "$(cat)" = "$(cat /proc/sys/kernel/osrelease)"
Show the processor architecture:
  check: test "$(cat)" = "$(arch)"
