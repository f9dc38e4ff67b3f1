List the largest installed packages:
  given: {count: '3'}
  out: (^|\n)\d+\t\S+
