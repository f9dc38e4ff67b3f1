Show who is logged in:
  out: NAME +LINE
