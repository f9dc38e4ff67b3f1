name: sqlite3
operands:
  - name: DATABASE
    description: The database; it is made if it is missing
    type: file
    output: true
    misreads: "^(file:|:memory:$)"
  - {name: SQL, description: Statements or dot-commands to run; a prompt opens if none, literal: true, repeat: true}
recipes:
  - name: Run a query on an SQLite database
    also: [execute SQL against a .db file, select rows from sqlite, query with column headers, one-off sql statement]
    run: sqlite3 -header -column {database} {query}
  - name: List the tables of an SQLite database
    also: [what tables are in this .db file, show sqlite tables, explore a database file, table names in sqlite]
    run: sqlite3 {database} .tables
  - name: Open an SQLite database
    also: [start the sqlite shell, browse a .db file interactively, connect to a local database file,
      sql prompt for a sqlite file]
    run: sqlite3 {database}
  - name: Show an SQLite database's schema
    also: [table definitions, which columns do the tables have, CREATE statements of a .db, describe sqlite tables]
    run: sqlite3 {database} .schema
  - name: Export an SQLite query as CSV
    also: [save a sqlite table to a spreadsheet, database rows to csv, dump query results with commas,
      get data out of a .db file]
    shell: sqlite3 -header -csv {database} {query} > {output-file}
  - name: Import a CSV file into SQLite
    also: [load a spreadsheet into a database table, csv to sqlite, create a table from comma separated data,
      query a csv with SQL]
    run: sqlite3 {output-database} '.import --csv "{file}" {table}'
  - name: Dump an SQLite database as SQL
    also: [back up a sqlite database, export a .db to a sql script, text dump of all tables, migrate data out of sqlite]
    shell: sqlite3 {database} .dump > {output-file}
  - name: Check an SQLite database for damage
    also: [database disk image is malformed, sqlite integrity check, is this .db corrupt, verify a database file]
    run: sqlite3 {database} 'PRAGMA integrity_check'
