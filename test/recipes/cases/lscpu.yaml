Show the processor's details:
  out: 'Architecture:.*CPU\(s\):'
