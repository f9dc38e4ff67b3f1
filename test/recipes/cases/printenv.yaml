Show one environment variable:
  given: {name: TZ}
  lines: UTC
List the folders on my PATH:
  out: (^|\n)/usr/bin\n
