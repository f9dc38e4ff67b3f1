View a CSV file as a table: {given: {file: people.csv}, out: bob   30   rome}
Align text in columns: {out: fig    42}
