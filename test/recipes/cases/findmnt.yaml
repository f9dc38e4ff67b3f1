List the mounted file systems:
  out: TARGET.*/proc
Find which file system a path is on:
  given: {path: /proc/self}
  out: \n.proc +proc
Check fstab for mistakes:
  skip: unavailable
