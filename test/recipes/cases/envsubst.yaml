Fill a template with environment variables:
  given: {template-file: a.txt}
  setup: echo '$TZ' > a.txt
  check: cat new.txt
  lines: UTC
