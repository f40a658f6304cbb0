// Builds the numbered, merged and sorted edge table of a file shaped like STRING's, and prints its length.
// Usage: node duckdb.js FILE [CONDITION]
import { DuckDBInstance } from '@duckdb/node-api';

const [path, condition = 'true'] = process.argv.slice(2);
const database = await (await DuckDBInstance.create()).connect();
await database.run(
  `CREATE TABLE listed AS FROM read_csv($path, delim = ' ', header = true) WHERE ${condition}`,
  { path },
);
await database.run(`
  CREATE TABLE nodes AS
    SELECT name, (row_number() OVER () - 1)::UINTEGER AS id
    FROM (SELECT protein1 AS name FROM listed UNION SELECT protein2 FROM listed);
  CREATE TABLE edges AS
    SELECT least(a.id, b.id) AS source, greatest(a.id, b.id) AS target, max(combined_score) AS weight
    FROM listed JOIN nodes a ON a.name = protein1 JOIN nodes b ON b.name = protein2
    GROUP BY ALL ORDER BY source, target`);
const [[relations]] = (await database.runAndReadAll('SELECT count(*) FROM edges')).getRows();
console.log(`{ "relations": ${relations} }`);
