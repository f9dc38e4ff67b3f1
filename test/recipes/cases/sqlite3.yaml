all: {given: {database: app.db, table: people}, setup: sqlite3 app.db '.import --csv people.csv people'}
Run a query on an SQLite database: {given: {query: select max(age) from people}, out: '41'}
List the tables of an SQLite database: {lines: people}
Open an SQLite database: {input: select count(*) from people;, lines: '3'}
Show an SQLite database's schema: {out: CREATE TABLE}
Export an SQLite query as CSV: {given: {query: select * from people}, check: cat new.txt, out: '^name,age,city\r?\nbob'}
Import a CSV file into SQLite:
  given: {output-database: new.db, file: people.csv}
  check: sqlite3 new.db 'select count(*) from people'
  lines: '3'
Dump an SQLite database as SQL: {check: cat new.txt, out: INSERT INTO}
Check an SQLite database for damage: {lines: ok}
