Show bytes in hex beside their text: {given: {file: a.txt}, out: 61 0a 62.*\|a\.b\.c\.\|}
