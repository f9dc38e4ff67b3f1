version: 1
history: true
