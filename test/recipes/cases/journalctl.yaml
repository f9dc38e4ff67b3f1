all:
  skip: unavailable
Delete old journal entries:
  skip: system
Shrink the journal to a size:
  skip: system
