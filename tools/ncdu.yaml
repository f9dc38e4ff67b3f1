name: ncdu
recipes:
  - name: Browse disk usage interactively
    also: [explore what fills the disk, disk space analyser in the terminal, navigate folders by size,
      clean up storage with a browser]
    run: ncdu -x {folder}
    ask: {folder: {default: .}}
