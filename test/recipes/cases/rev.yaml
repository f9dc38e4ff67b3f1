Reverse the characters of each line: {out: ^raep}
