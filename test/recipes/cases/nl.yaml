Number the lines that are not blank: {out: 5\tfig}
