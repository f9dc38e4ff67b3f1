name: rev
recipes:
  - name: Reverse the characters of each line
    also: [spell text backwards, mirror a string, flip each line left to right, reverse a word]
    run: rev {file}
