all:
  skip: system
List my scheduled jobs:
  skip: unavailable
List another user's scheduled jobs:
  skip: unavailable
