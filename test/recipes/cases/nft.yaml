all:
  skip: system
Show the nftables ruleset:
  skip: unavailable
